import { inject } from '../../core/reactive/context.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import * as en from '../../i18n/english/index.js'
import { listFormat } from '../../i18n/intl.js'
import { kitText } from '../../i18n/kit-texts.js'
import { localeKey } from '../../i18n/locale.js'
import { sizeText } from './size-text.js'

/** Which files a field takes. A server has to check them again. */
export interface LimitOptions {
  /**
   * Takes several files. The value is then a list.
   * @default false
   */
  multiple?: boolean
  /** The types that it takes, as a file input spells them: `'image/*, .pdf'`. */
  accept?: Reactive<string | undefined>
  /** The size of the largest file that it takes, in bytes. */
  maxSize?: Reactive<number | undefined>
  /** How many files it takes with `multiple`. */
  maxFiles?: Reactive<number | undefined>
}

function matches({ name, type }: File, pattern: string): boolean {
  if (pattern.startsWith('.')) return name.toLowerCase().endsWith(pattern)
  if (pattern.endsWith('/*')) return pattern === '*/*' || type.startsWith(pattern.slice(0, -1))
  return type.split(';')[0] === pattern
}

/** The limits of a file field, and the words for them. */
export class FileLimits {
  private readonly options: LimitOptions
  private readonly locale = inject(localeKey)
  private readonly wrongType = kitText('fileWrongType', en.fileWrongType)
  private readonly tooLarge = kitText('fileTooLarge', en.fileTooLarge)
  private readonly overCount = kitText('fileOverCount', en.fileOverCount)
  private readonly sizeLimit = kitText('fileSizeLimit', en.fileSizeLimit)
  private readonly kinds: Record<string, () => string> = {
    'image/*': kitText('imageFiles', en.imageFiles),
    'audio/*': kitText('audioFiles', en.audioFiles),
    'video/*': kitText('videoFiles', en.videoFiles),
  }

  constructor(options: LimitOptions) {
    this.options = options
  }

  /** A number of bytes in the field's locale. */
  size(bytes: number, digits?: number): string {
    return sizeText(bytes, this.locale.current, digits)
  }

  /** The limits on type and size in a few words, or `''`. */
  summary(): string {
    const max = this.limit('maxSize')
    const size = max < Infinity && this.sizeLimit()(this.size(max))
    return [this.typeNames(), size].filter(Boolean).join(' · ')
  }

  /** How many files there may be. */
  count(): number {
    return Math.min(this.limit('maxFiles'), this.options.multiple ? Infinity : 1)
  }

  /** Why a file cannot be the one at `index` of the value. */
  problem(file: File, index: number): string | undefined {
    const [patterns, max] = [this.patterns(), this.limit('maxSize')]
    if (patterns.length > 0 && !patterns.some((pattern) => matches(file, pattern))) {
      return this.wrongType()(file.name, this.typeNames())
    }
    if (file.size > max) {
      // "5 MB, and the limit is 5 MB" would explain nothing.
      const digits = [1, 3, 6, 9].find((n) => this.size(file.size, n) !== this.size(max, n))
      return this.tooLarge()(file.name, this.size(file.size, digits), this.size(max, digits))
    }
    return index < this.count() ? undefined : this.overCount()(file.name, this.count())
  }

  private limit(name: 'maxSize' | 'maxFiles'): number {
    const limit = read(this.options[name]) ?? Infinity
    if (typeof limit === 'number' && limit >= 0) return limit
    throw new RangeError(`fileField needs a number of 0 or more as ${name}, but got ${limit}.`)
  }

  private patterns(): string[] {
    const patterns = (read(this.options.accept) ?? '').toLowerCase().match(/[^,\s]+/g) ?? []
    const odd = patterns.find((pattern) => !/^\.|\//.test(pattern))
    if (!odd) return patterns
    throw new TypeError(`fileField accepts types such as ".pdf" or "image/*", but got "${odd}".`)
  }

  private typeNames(): string {
    const names = this.patterns().map((pattern) => {
      const short = /^(?:\.(.+)|\w+\/(\w{2,4})(?:\+xml)?)$/.exec(pattern)
      return this.kinds[pattern]?.() ?? (short?.[1] ?? short?.[2])?.toUpperCase() ?? pattern
    })
    return listFormat(this.locale.current, { type: 'disjunction' }).format(new Set(names))
  }
}
