import { derived, type Readable } from '../../core/reactive/readable.js'
import type { Message } from '../../core/validation/message.js'
import { focusedElement } from '../../dom/focus.js'
import { inPageOrder } from '../page-order.js'
import { type AnyStore, rootOf } from './any-store.js'
import type { Control } from './control.js'
import { isNativeInput, type NativeInput } from './element-states.js'
import { controlOf, nativeElementsOf } from './registry.js'

/** One reason why a form was not sent. */
export interface FormError {
  /** What is wrong, in words for the user. */
  readonly text: string
  /** The control that it is about. An error of the value as a whole has none. */
  readonly control?: {
    /** Its DOM id. */
    readonly id: string
    /** The text of its label, or empty. */
    readonly label: string
    /** Returns whether it took the focus, which it cannot while it is hidden. */
    focus(): boolean
  }
  /** Whether the user can see it beside its control. If not, only a summary can show it. */
  readonly isShown: boolean
}

const isError = (message: Message): boolean => message.severity === 'error'

function labelOf(element: HTMLElement): string {
  const root = element.getRootNode() as Partial<Document>
  const [id = ''] = element.getAttribute('aria-labelledby')?.split(' ') ?? []
  const label = root.getElementById?.(id) ?? (element as Partial<NativeInput>).labels?.[0]
  if (!label) return element.ariaLabel ?? ''
  const copy = label.cloneNode(true) as Element
  for (const extra of copy.querySelectorAll('[aria-hidden=true], [data-part=requiredMark]')) {
    extra.remove()
  }
  return copy.textContent.trim()
}

/** Opens the closed `details` elements that hide a control. */
function unfold(element: Element): void {
  const details = element.closest<HTMLDetailsElement>('details:not([open])')
  if (!details) return
  details.open = true
  unfold(element)
}

function linkTo(element: HTMLElement, target: { focus(): void }): FormError['control'] {
  return {
    id: element.id,
    // Only when it is asked for: the browser searches the whole page for a label.
    get label() {
      return labelOf(element)
    },
    focus() {
      unfold(element)
      const before = focusedElement()
      target.focus()
      const after = focusedElement()
      return after !== before || element.contains(after ?? null)
    },
  }
}

function errorsOfControl(control: Control, element: HTMLElement): Readable<FormError[]> {
  const isShown = control.hasField() && element.checkVisibility()
  return derived(() => {
    if (control.visits.ended.get()) return []
    const texts = new Set(control.messages.current.filter(isError).map(({ text }) => text))
    return [...texts].map((text) => ({ text, control: linkTo(element, control), isShown }))
  })
}

/** The inputs that the kit knows nothing of, and that the browser finds wrong. */
function invalidNatives(form: HTMLFormElement, known: readonly Element[]): NativeInput[] {
  return nativeElementsOf(form)
    .filter(isNativeInput)
    .filter((input) => input.willValidate && !input.validity.valid && !controlOf.has(input))
    .filter((input) => !known.some((element) => element.contains(input)))
}

/** The errors of a store that none of the controls shows. */
function errorsOfNoField(store: AnyStore, controls: readonly Control[]): () => FormError[] {
  const pathsOf = (control: Control): string[] => [
    ...control.findings.current.map(({ path }) => path),
    ...(control.store ? [control.store.path] : []),
  ]
  const onStore = controls.filter((control) => rootOf(control.store) === rootOf(store))
  const placed = new Set(onStore.flatMap(pathsOf))
  const { allMessages } = store
  const unplaced = allMessages.current.filter((found) => isError(found) && !placed.has(found.path))
  const texts = [...new Set(unplaced.map(({ text }) => text))]
  return () =>
    texts
      .filter((text) => allMessages.current.some((message) => message.text === text))
      .map((text) => ({ text, isShown: false }))
}

/**
 * The errors that a form has now, in the order of the page. The result follows them until they are
 * mended, and takes on no new ones: a list that grew at the top would move the field being typed in.
 */
export function findErrors(
  form: HTMLFormElement,
  controls: readonly Control[],
  store: AnyStore,
): () => FormError[] {
  const places = new Map<Element, Readable<FormError[]>>()
  for (const control of controls) {
    const { element } = control
    if (!element || control.disabled() || !control.findings.current.some(isError)) continue
    places.set(element, errorsOfControl(control, element))
  }
  for (const input of invalidNatives(form, [...places.keys()])) {
    const error = { text: input.validationMessage, control: linkTo(input, input), isShown: false }
    places.set(
      input,
      derived(() => [error]),
    )
  }
  const inOrder = inPageOrder(places.keys()).flatMap((element) => places.get(element) ?? [])
  const enabled = controls.filter((control) => !control.disabled())
  const ofNoField = errorsOfNoField(store, enabled)
  return () => [...ofNoField(), ...inOrder.flatMap((errors) => errors.current)]
}
