import { inject } from '../../core/reactive/context.js'
import { batch, Signal } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, watch } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import type { Message } from '../../core/validation/message.js'
import { listen } from '../../dom/events.js'
import * as en from '../../i18n/english/index.js'
import { listFormat } from '../../i18n/intl.js'
import { kitText } from '../../i18n/kit-texts.js'
import { localeKey } from '../../i18n/locale.js'
import { holdsFocus } from '../ancestry.js'
import { announcer } from '../announcer.js'
import { Control, type ControlOptions } from '../field/control.js'
import { afterPress } from '../field/press.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { isComposing } from '../keys.js'
import { mergeTags, splitTags } from './tag-text.js'

/** The value and the limits of a tags field. */
export interface TagsOptions extends ValueProps<string[]> {
  /**
   * What ends a tag, beside Enter. In pasted text, line breaks and tabs do too.
   * @default the commas of Latin, Arabic and East Asian text
   */
  separators?: Reactive<readonly string[] | undefined>
  /** How many tags there may be. Text beyond them stays in the input and gets a message. */
  max?: Reactive<number | undefined>
}

/** A list of texts, and the input that adds to it. */
export interface Tags {
  control: Control
  list: () => readonly string[]
  /** The tags as one text in the scope's language. */
  summary: () => string
  /** What a form submits: the tags, and those that the text in the input will be. */
  submitted: () => readonly string[]
  /** The live region that announces each change. */
  region: HTMLElement
  remove: (index: number) => void
}

const COMMAS = [',', '،', '，', '、']

function checkMax(max = Infinity): number {
  if (max >= 1) return max
  throw new RangeError(`tagsField needs a max of 1 or more, but got ${max}.`)
}

/** Calls `commit` before anything can miss text that the user has typed and then left. */
function commitOnLeaving(frame: HTMLElement, input: HTMLInputElement, commit: () => void): void {
  const commitIfLeft = (): void => {
    if (!holdsFocus(frame)) commit()
  }
  listen(frame, 'focusout', ({ relatedTarget }) => {
    if (frame.contains(relatedTarget as Node | null)) return
    // A new tag can start a new line, which would move a button from under the pointer.
    if (!afterPress(commitIfLeft)) commitIfLeft()
  })
  listen(input.ownerDocument, 'click', commitIfLeft, { capture: true })
  if (input.form) listen(input.form, 'submit', commit, { capture: true })
}

/** Makes `input` add to a list of tags. `frame` is to hold both. */
export function tags(
  frame: HTMLElement,
  input: HTMLInputElement,
  options: TagsOptions & Omit<ControlOptions, 'value'>,
): Tags {
  const locale = inject(localeKey)
  const added = kitText('tagsAdded', en.tagsAdded)
  const removed = kitText('tagRemoved', en.tagRemoved)
  const repeated = kitText('tagRepeated', en.tagRepeated)
  const tooMany = kitText('tooManyTags', en.tooManyTags)
  const value = controlValue(options, [])
  const max = derived(() => checkMax(read(options.max)))
  untracked(() => max.current)
  const draft = new Signal('')
  const { region, say } = announcer()
  const repeats = new Signal<string[]>([])

  const list = (): readonly string[] => value.current ?? []
  const separators = (): readonly string[] => read(options.separators) ?? COMMAS
  const split = (text: string): string[] => splitTags(text, separators())
  const joined = (texts: readonly string[]): string => listFormat(locale.current).format(texts)
  const withDraft = derived(() => mergeTags(list(), split(draft.get()), max.current))
  const isOverfull = (): boolean =>
    list().length > max.current || withDraft.current.overflow.length > 0
  const error = (): string | undefined => (isOverfull() ? tooMany()(max.current) : undefined)
  // Only a warning: nothing is lost, so it is no reason to stop a form.
  const warnings = (): Message[] =>
    repeats.get().map((tag) => ({ path: '', severity: 'warning', text: repeated()(tag) }))
  const messages = (): Message[] => [...(read(options.messages) ?? []), ...warnings()]
  const control = new Control({ ...options, messages })

  function setDraft(text: string): void {
    if (input.value !== text) input.value = text
    draft.set(text)
  }

  /** Adds what there is room for. The others stay in the input, before `rest`. */
  function add(texts: string[], rest = ''): void {
    if (!control.editable()) return
    const merged = mergeTags(list(), texts, max.current)
    const fresh = merged.tags.slice(list().length)
    const kept = [...merged.overflow, rest.trimStart()].filter(Boolean)
    batch(() => {
      if (fresh.length > 0) value.change(merged.tags)
      setDraft(kept.join(`${separators()[0] ?? ''} `))
      repeats.set(merged.repeats)
      const refusals = [...warnings().map(({ text }) => text), error() ?? []].flat()
      // In a form, messages wait until the control is left, but these answer a key.
      if (refusals.length > 0) control.visits.left.set(true)
      const news = fresh.length > 0 ? [added()(joined(fresh))] : []
      say([...news, ...(control.hasField() ? [] : refusals)].join('. '))
    })
  }

  function commit(): void {
    if (input.value) add(split(input.value))
  }

  function takeText(composing: boolean): void {
    const texts = split(input.value)
    batch(() => {
      repeats.set([])
      draft.set(input.value)
      // With no room for more, the text is left as the user is editing it.
      if (composing || texts.length === 1 || (list().length >= max.current && isOverfull())) return
      add(texts.slice(0, -1), texts.at(-1))
    })
  }

  function remove(index: number): void {
    const tag = list()[index]
    if (tag === undefined || !control.editable()) return
    batch(() => {
      value.change(list().filter((_, other) => other !== index))
      repeats.set([])
      say(removed()(tag))
    })
  }

  listen(input, 'input', (event) => takeText(event.isComposing))
  listen(input, 'compositionend', () => takeText(false))
  listen(input, 'keydown', (event) => {
    // In an empty input, Enter submits the form.
    if (event.key !== 'Enter' || isComposing(event) || !input.value) return
    event.preventDefault()
    commit()
  })
  // The input would turn the line breaks of a list into spaces.
  listen(input, 'paste', (event) => {
    const pasted = event.clipboardData?.getData('text/plain') ?? ''
    if (split(pasted).length === 1) return
    event.preventDefault()
    const { value: text, selectionStart, selectionEnd } = input
    add(split(text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0)))
  })
  watch(
    () => draft.get() !== '',
    (hasDraft) => hasDraft && commitOnLeaving(frame, input, commit),
  )

  const submitted = (): readonly string[] => withDraft.current.tags
  control.attach(input, {
    value,
    error,
    isEmpty: () => submitted().length === 0,
    onReset() {
      setDraft('')
      repeats.set([])
      say('')
    },
  })
  control.include(frame)
  const summary = (): string => joined(list())
  return { control, list, summary, submitted, region, remove }
}
