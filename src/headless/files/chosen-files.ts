import { inject } from '../../core/reactive/context.js'
import { batch, Signal } from '../../core/reactive/graph.js'
import { derived, read, type Readable, watch } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import * as en from '../../i18n/english/index.js'
import { listFormat } from '../../i18n/intl.js'
import { kitText } from '../../i18n/kit-texts.js'
import { localeKey } from '../../i18n/locale.js'
import { announcer } from '../announcer.js'
import type { Control } from '../field/control.js'
import type { FormEntryProps } from '../field/form-inputs.js'
import { type ControlValue, controlValue, type ValueProps } from '../field/value.js'
import type { OnFiles } from './drop-zone.js'
import { listenToForm } from './form-events.js'
import { FileLimits, type LimitOptions } from './limits.js'
import { type Uploader, Uploads } from './uploads.js'

/** One file or none, or with `multiple` a list. */
export type FileValue = File | null | File[]

/** The value of a file field, its limits and its upload. */
export interface ChosenFilesOptions<T> extends ValueProps<T>, LimitOptions, FormEntryProps {
  /**
   * Sends each file as soon as it is added, such as with `uploadFile`. The form is not submitted
   * until all have arrived. A rejection marks the file as failed, and is reported.
   */
  upload?: Uploader
}

/** How many refusals are spelt out. A dropped folder's content could fill the page. */
const MOST_REFUSALS = 5

function filesIn(value: unknown, multiple = false): readonly File[] {
  const files: unknown[] = [value ?? []].flat()
  const isRightShape = value === null || value === undefined || Array.isArray(value) === multiple
  if (isRightShape && files.every((file) => file instanceof File)) return files
  const wanted = multiple ? 'a list of files' : 'a File or null, or `multiple` for a list'
  throw new TypeError(`fileField needs ${wanted}, but got ${JSON.stringify(value)}.`)
}

function isSameFile(one: File, other: File): boolean {
  const marks = ['name', 'size', 'lastModified'] as const
  return marks.every((mark) => one[mark] === other[mark])
}

/** The files of a field: which are taken or refused, their uploads, and their place in a form. */
export class ChosenFiles {
  readonly files: Readable<readonly File[]>
  readonly limits: FileLimits
  readonly uploads: Uploads
  readonly announcer = announcer()
  private readonly control: Control
  private readonly options: ChosenFilesOptions<FileValue>
  private readonly value: ControlValue<FileValue>
  private readonly refused = new Signal<readonly (() => string | undefined)[]>([])
  /** Whether a submit has been stopped for an upload that is still under way. */
  private readonly isAwaited = new Signal(false)
  private readonly locale = inject(localeKey)
  private readonly texts = {
    added: kitText('tagsAdded', en.tagsAdded),
    removed: kitText('tagRemoved', en.tagRemoved),
    folder: kitText('fileIsFolder', en.fileIsFolder),
    more: kitText('moreFilesRefused', en.moreFilesRefused),
    uploaded: kitText('fileUploaded', en.fileUploaded),
    failed: kitText('uploadFailed', en.uploadFailed),
    underWay: kitText('uploadUnderWay', en.uploadUnderWay),
  }

  constructor(control: Control, options: ChosenFilesOptions<FileValue>) {
    this.control = control
    this.options = options
    this.value = controlValue(options, options.multiple ? [] : null)
    this.files = derived(() => filesIn(this.value.current, options.multiple))
    this.limits = new FileLimits(options)
    // Bad options are thrown at the caller, and not reported by each attribute that reads them.
    untracked(() => [this.files.current, this.limits.summary(), this.limits.count()])
    this.uploads = new Uploads(
      () => this.files.current,
      options.upload,
      (file) => this.announcer.say(this.texts.uploaded()(file.name)),
    )
  }

  /** Why files of the latest pick were not added. That does not block the form. */
  readonly refusals = (): string[] => {
    const reasons = this.refused.get()
    const rest = reasons.length - MOST_REFUSALS
    const shown = reasons.slice(0, MOST_REFUSALS).flatMap((reason) => reason() ?? [])
    return rest > 0 ? [...shown, this.texts.more()(rest)] : shown
  }

  /** Takes what the user has picked. A file that is there already is replaced where it stands. */
  readonly add: OnFiles = (picked, folders = []) => {
    if (!this.control.editable() || picked.length + folders.length === 0) return
    const next = this.options.multiple ? [...this.files.current] : []
    const taken: File[] = []
    const refused = folders.map((name) => (): string | undefined => this.texts.folder()(name))
    for (const file of picked) {
      const known = next.findIndex((other) => isSameFile(file, other))
      const index = known < 0 ? next.length : known
      const problem = (): string | undefined => this.limits.problem(file, index)
      if (problem()) refused.push(problem)
      else taken.push((next[index] = file))
    }
    // Emptied first, so that the same refusal is announced again.
    this.refused.set([])
    this.refused.set(refused)
    if (taken.length === 0) return
    for (const file of taken) this.uploads.expect(file)
    this.change(next)
    const names = listFormat(this.locale.current).format(taken.map(({ name }) => name))
    this.announcer.say(this.texts.added()(names))
  }

  remove(file: File): void {
    if (!this.control.editable()) return
    batch(() => {
      this.refused.set([])
      this.change(this.files.current.filter((other) => other !== file))
    })
    this.announcer.say(this.texts.removed()(file.name))
  }

  /** Attaches the control to its group, and has its form submit the files. */
  attach(group: HTMLElement, focus: () => HTMLElement): void {
    const { control, options } = this
    const isSending = (): boolean => this.uploads.find('sending') !== undefined
    control.attach(group, {
      value: this.value,
      isEmpty: () => this.files.current.length === 0,
      error: () => this.error(),
      focus,
      onReset: () => this.refused.set([]),
    })
    watch(isSending, () => this.isAwaited.set(false))
    listenToForm(control, 'submit', (event) => {
      if (!isSending() || !control.editable()) return
      if (event.submitter?.hasAttribute('formnovalidate')) return
      event.preventDefault()
      event.stopPropagation()
      this.isAwaited.set(true)
      control.visits.submitted.set(true)
      control.focus()
    })
    // A file input cannot hold them, as the browser empties it after a reset has refilled it.
    listenToForm(control, 'formdata', ({ formData }) => {
      const name = read(options.name)
      if (!name || control.disabled()) return
      for (const file of this.files.current) formData.append(name, file)
    })
  }

  private error(): string | undefined {
    const broken = this.files.current.map((file, index) => this.limits.problem(file, index))
    const failed = this.uploads.find('failed')
    const waiting = this.isAwaited.get() ? this.texts.underWay() : undefined
    return broken.find(Boolean) ?? (failed ? this.texts.failed()(failed.name) : waiting)
  }

  private change(files: File[]): void {
    this.value.change(this.options.multiple ? files : (files[0] ?? null))
  }
}
