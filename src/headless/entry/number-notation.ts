import { NumberFormatter, NumberParser } from '@internationalized/number'
import { FRACTION_DIGITS } from '../../i18n/intl.js'
import { parseNumber } from '../../i18n/parse-number.js'
import type { Grouping } from './regroup.js'

/** The options of `Intl.NumberFormat` whose output can be read back: not "1.2K" or "1.2E3". */
export type NumberFieldFormat = Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay'>

/** Writes and reads the numbers of one locale and format. */
export class NumberNotation implements Grouping {
  private readonly locale: string
  private readonly options: Intl.NumberFormatOptions
  private readonly formatter: NumberFormatter

  constructor(locale: string, given: Intl.NumberFormatOptions = {}) {
    if ((given.notation ?? 'standard') !== 'standard') {
      throw new RangeError(`numberField cannot read numbers in the notation "${given.notation}".`)
    }
    const hasOwnPrecision = given.style === 'currency' || given.roundingIncrement !== undefined
    const maximumFractionDigits =
      given.maximumFractionDigits ?? Math.max(FRACTION_DIGITS, given.minimumFractionDigits ?? 0)
    this.locale = locale
    this.options = hasOwnPrecision ? given : { ...given, maximumFractionDigits }
    this.formatter = new NumberFormatter(locale, this.options)
  }

  get isPercent(): boolean {
    return this.options.style === 'percent'
  }

  get hasFractions(): boolean {
    return this.formatter.resolvedOptions().maximumFractionDigits !== 0
  }

  format(value: number | null): string {
    return value === null ? '' : this.formatter.format(value)
  }

  /** Not `NumberParser.parse`, which drops separators wherever they stand: "1,5" would be 15. */
  parse(text: string): number {
    return parseNumber(text, this.locale, this.options)
  }

  /** Whether more typing could make a number of a text, as of "-" or "1,2". */
  isPartial(text: string): boolean {
    return new NumberParser(this.locale, { ...this.options }).isValidPartialNumber(text)
  }

  /** The number that is left of a value once it is written in this format. */
  round(value: number): number {
    const written = { ...this.options, signDisplay: 'auto' } as const
    const rounded = this.parse(new NumberFormatter(this.locale, written).format(value))
    return Number.isNaN(rounded) ? value : rounded
  }

  groupSizes(digits: number): number[] {
    const sample = Number('1'.repeat(digits)) / (this.isPercent ? 100 : 1)
    const parts = this.formatter.formatToParts(sample)
    return parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value].length)
  }
}
