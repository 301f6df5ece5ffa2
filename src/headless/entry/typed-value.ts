import { dequal } from 'dequal'
import { batch, Signal } from '../../core/reactive/graph.js'
import { type Readable, watch } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import type { Control } from '../field/control.js'
import { isComposing } from '../keys.js'
import { patientEdits } from './unfinished.js'

/** How a value is written in a field's inputs, with a text for each. */
export interface Notation<T> {
  format(value: T): string[]
  /** Gives `undefined` for texts that spell no value. */
  parse(texts: string[]): T | undefined
  /** Whether more typing could make a value of texts that spell none. Default: it could. */
  isPartial?(texts: string[]): boolean
  /** What is left of a typed value when the user is done. Default: all of it. */
  round?(value: T): T
}

/** What the texts of a field are bound to. */
export interface TypedValueOptions<T> {
  control: Control
  value: () => T | null
  onChange: (value: T | null) => void
  notation: Readable<Notation<T>>
  /** Whether a value breaks none of the field's rules. */
  isAllowed: (value: T) => boolean
  /** Replaces an input's text with another, if that takes more than setting it. */
  rewrite?: (input: HTMLInputElement, text: string) => void
}

/** The texts of a field, bound to its value both ways. */
export interface TypedValue<T> {
  /** The value, or `null` while the inputs spell none. */
  readonly current: () => T | null
  /** What the inputs hold, while that spells no value. */
  readonly unreadable: () => string[] | undefined
  /** Takes a value that the user has picked or stepped to, in place of what was typed. */
  readonly set: (value: T) => void
  /** Drops what was typed, and shows the value. */
  readonly showValue: () => void
}

function setText(input: HTMLInputElement, text: string): void {
  input.value = text
}

/**
 * The value follows each key that leaves one in the inputs. When the user is done, it is written
 * in its notation; text that is none stays, and the value becomes `null`.
 */
export function bindTypedValue<T>(
  inputs: readonly HTMLInputElement[],
  { control, value, onChange, notation, isAllowed, rewrite = setText }: TypedValueOptions<T>,
): TypedValue<T> {
  const unreadable = new Signal<string[] | undefined>(undefined)
  /** Set while the inputs hold the user's text: the value that this text has led to. */
  let typed: { echo: T | null } | undefined

  const texts = (): string[] => inputs.map((input) => input.value.trim())
  const parse = (): T | null | undefined =>
    texts().some(Boolean) ? notation.current.parse(texts()) : null

  function showValue(): void {
    const present = value()
    const written = present === null ? [] : notation.current.format(present)
    typed = undefined
    inputs.forEach((input, index) => {
      const text = written[index] ?? ''
      if (input.value !== text) rewrite(input, text)
    })
    batch(() => {
      unreadable.set(undefined)
      if (inputs.some((input) => input === focusedElement())) control.visits.held.set(undefined)
    })
  }

  function write(next: T | null): void {
    if (!dequal(next, value())) onChange(next)
    typed = { echo: value() }
  }

  function set(next: T | null): void {
    batch(() => {
      write(next)
      showValue()
    })
  }

  /** Takes the texts as they are now, and says whether they have yet to become a good value. */
  function take(isComposed = true): boolean {
    const parsed = parse()
    unreadable.set(parsed === undefined ? texts() : undefined)
    write(parsed === undefined ? value() : parsed)
    if (parsed !== undefined) return parsed !== null && !isAllowed(parsed)
    return !isComposed || (notation.current.isPartial?.(texts()) ?? true)
  }

  function commit(): void {
    if (!typed) return
    const parsed = parse()
    if (parsed === undefined) batch(() => write(null))
    else set(parsed === null ? null : (notation.current.round?.(parsed) ?? parsed))
  }

  watch(value, (present) => {
    const isEcho = typed && (dequal(present, typed.echo) || dequal(present, parse()))
    if (!isEcho) showValue()
  })
  watch(notation, () => {
    if (!unreadable.value) showValue()
    else if (parse() !== undefined) commit()
  })
  for (const input of inputs) {
    const edit = patientEdits(control, input)
    listen(input, 'input', (event) => edit(() => take(!event.isComposing)))
    listen(input, 'compositionend', () => edit(take))
    listen(input, 'keydown', (event) => {
      if (isComposing(event)) return
      if (event.key === 'Enter') commit()
      // The typing is over, though the focus may only go on to a button of the field.
      const isPassed = event.key === 'Tab' && !event.shiftKey && input === inputs.at(-1)
      if (isPassed) control.visits.held.set(undefined)
    })
    listen(input, 'blur', () => {
      // The focus stays when the user goes to another window.
      if (focusedElement() !== input) commit()
    })
  }
  return {
    current: () => (unreadable.get() ? null : value()),
    unreadable: () => unreadable.get(),
    set,
    showValue,
  }
}
