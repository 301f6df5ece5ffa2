import { Signal } from '../../core/reactive/graph.js'
import { derived, read, type Readable, watch } from '../../core/reactive/readable.js'
import { wasRefused } from '../../core/store/base-store.js'
import { isStore, uniqueId } from '../../core/store/store-of.js'
import type { Store } from '../../core/store/types.js'
import {
  highestSeverity,
  type Message,
  sameMessages,
  type Severity,
} from '../../core/validation/message.js'
import { listen } from '../../dom/events.js'
import { onMount } from '../../dom/mount.js'
import { claimId } from '../dom-id.js'
import { Constraints, messageTranslator } from './constraints.js'
import type { AttachOptions, ControlOptions } from './control-options.js'
import {
  attributeFor,
  entryOf,
  isGroup,
  isInDisabledFieldset,
  isNativeInput,
  type NativeInput,
  showState,
} from './element-states.js'
import { controlOf, managedForms } from './registry.js'
import { watchRootOf, watchSurroundings } from './surroundings.js'
import { Visits } from './visits.js'

export type { AttachOptions, ControlOptions, ControlStates } from './control-options.js'

/**
 * What every control has beside its looks and keys: an id, states, messages and a place in a form.
 *
 * @example One native input, which submits itself under its `name`
 * const control = new Control(props)
 * const value = controlValue(props, false)
 * const input = h.input({ type: 'checkbox', name, checked: () => value.current, onChange: … })
 * control.attach(input, { value })
 *
 * @example A group, or one element with a role such as `combobox` or `slider`
 * const group = h.div({ role: 'group' }, boxes)
 * control.attach(group, { value, isEmpty: () => value.current.length === 0 })
 * h.div(stateAttributes(control), group, formInputs(control, { name, values: () => value.current }))
 */
export class Control {
  readonly hasGivenId: boolean
  readonly id: Readable<string>
  readonly store: Store<unknown> | undefined
  /** All that is said of the value, shown yet or not. An error stops a `form`. */
  readonly findings: Readable<readonly Message[]>
  /** The messages to show. In a `form` there are none until it is submitted or the control left. */
  readonly messages: Readable<readonly Message[]>
  readonly visits = new Visits()
  readonly constraints = new Constraints()
  /** The element that is labelled and described. */
  element: HTMLElement | undefined
  private isInField = false
  private input: NativeInput | undefined
  private readonly options: ControlOptions
  private readonly field = new Signal<ControlOptions>({})
  private readonly attached = new Signal<AttachOptions>({})
  private readonly isManaged = new Signal(false)
  private readonly isFieldsetDisabled = new Signal(false)
  private readonly given: () => Message[]

  constructor(options: ControlOptions) {
    const store = isStore<unknown>(options.value) ? options.value : undefined
    const storeMessages = options.holdsControls ? store?.messages : store?.allMessages
    const ownId = options.id === undefined ? claimId(store?.id ?? uniqueId('field')) : ''
    const translate = messageTranslator()
    this.store = store
    this.options = options
    this.hasGivenId = options.id !== undefined
    this.id = derived(() => read(options.id) ?? read(this.field.get().id) ?? ownId)
    this.given = () => {
      const sources = [storeMessages, options.messages, this.field.get().messages]
      return [...new Set(sources.flatMap((source) => read(source) ?? []))].map(translate)
    }
    const sameList = { equals: sameMessages }
    this.findings = derived(() => this.collect(true), sameList)
    this.messages = derived(() => this.visits.held.get() ?? this.due(), sameList)
  }

  /** The control that an element was attached to. */
  static of(element: Element): Control | undefined {
    return controlOf.get(element)
  }

  /** True in a disabled fieldset too. Parts that are not native must drop their `tabIndex`. */
  readonly disabled = (): boolean => this.state('disabled') || this.isFieldsetDisabled.get()
  /** Only text inputs refuse changes by themselves: all other controls have to check this. */
  readonly readOnly = (): boolean => this.state('readOnly')
  readonly required = (): boolean => this.state('required')
  /** Whether the user may change the value. */
  readonly editable = (): boolean => !this.disabled() && !this.readOnly()
  readonly severity = (): Severity | undefined => highestSeverity(this.messages.current)
  readonly invalid = (): boolean => this.severity() === 'error'

  /**
   * Makes `element` the one that is labelled and described, and that tells the states which its
   * role allows. So give it its `role` first: `group` and `radiogroup` make the control a group.
   */
  attach(element: HTMLElement, options: AttachOptions = {}): void {
    this.element = element
    this.attached.set(options)
    controlOf.set(element, this)
    watch(this.id, (id) => (element.id = id))
    for (const state of ['disabled', 'readOnly', 'required', 'invalid'] as const) {
      const native = state !== 'required' || !options.isEmpty
      showState(element, attributeFor(element, state, native), this[state])
    }
    this.include(element)
    if (isNativeInput(element)) this.validateWith(element)

    watchSurroundings(element)
    this.locate()
    onMount(() => this.locate())
    listen(element, 'focusin', () => this.locate())
  }

  /** Says that the user has not left while the focus is in `area`, such as a frame or a popup. */
  include(area: Element): void {
    this.visits.follow(area, this.messages)
  }

  /** Moves the focus to the control. */
  focus(options?: FocusOptions): void {
    const { element } = this
    const usual = element && isGroup(element) ? entryOf(element) : element
    const target = this.attached.value.focus?.() ?? usual
    target?.focus(options)
  }

  /** The form that the control belongs to. */
  form(): HTMLFormElement | undefined {
    return (this.input ? this.input.form : this.element?.closest('form')) ?? undefined
  }

  /** Takes the settings of the field around the control. */
  joinField(settings: ControlOptions): void {
    this.isInField = true
    this.field.set(settings)
  }

  /** Whether a field shows the control's messages. */
  hasField(): boolean {
    return this.isInField
  }

  /** Has `input` stand for the control when the browser validates the form. */
  validateWith(input: NativeInput): void {
    const { constraints } = this
    this.input = input
    controlOf.set(input, this)
    constraints.enforce(input, () => this.ownError() ?? this.refusal() ?? this.missing())
    for (const type of ['input', 'change']) listen(input, type, constraints.recheck)
    listen(input, 'invalid', () => {
      constraints.recheck()
      if (!this.isManaged.value) this.visits.submitted.set(true)
    })
    watch(
      () => [this.attached.get().value?.current, this.required(), this.editable()],
      // The input may get its new value after this has run.
      () => queueMicrotask(constraints.recheck),
    )
  }

  /** Looks at what lies around the control now. */
  locate(): void {
    const { element } = this
    if (!element) return
    const form = this.form()
    if (form || element.isConnected) watchRootOf(element)
    this.isManaged.set(form !== undefined && managedForms.has(form))
    this.isFieldsetDisabled.set(isInDisabledFieldset(element))
  }

  /** Goes back to the first value, and to being pristine. */
  reset(): void {
    const { value, onReset } = this.attached.value
    this.visits.reset()
    value?.reset()
    onReset?.()
    queueMicrotask(this.constraints.recheck)
  }

  /** The elements that show the control's value, and that the browser must not reset. */
  boundElements(): Element[] {
    const { element, input } = this
    if (!element || !this.attached.value.value) return []
    return [element, input ?? element, ...element.querySelectorAll('input, option, textarea')]
  }

  private state(name: 'disabled' | 'readOnly' | 'required'): boolean {
    return Boolean(read(this.options[name]) || read(this.field.get()[name]))
  }

  private ownError(): string | undefined {
    return (this.editable() && read(this.attached.get().error)) || undefined
  }

  private refusal(): string | undefined {
    return wasRefused(this.store) ? this.given()[0]?.text : undefined
  }

  private missing(): string | undefined {
    const isMissing = this.required() && this.editable() && this.attached.get().isEmpty?.()
    return isMissing ? this.constraints.valueMissing() : undefined
  }

  private collect(withConstraints: boolean): readonly Message[] {
    const error = (text: string): Message[] => [
      { path: this.store?.path ?? '', severity: 'error', text },
    ]
    // The store's messages are about a value that the user has since typed over.
    const own = this.ownError()
    if (own) return error(own)
    // The app's words for an error are better than the kit's.
    const given = this.given()
    if (!withConstraints || highestSeverity(given) === 'error') return given
    const problem = this.missing() ?? this.constraints.problem()
    return problem ? [...error(problem), ...given] : given
  }

  private due(): readonly Message[] {
    const { left, submitted } = this.visits
    if (submitted.get()) return this.findings.current
    if (!this.isManaged.get()) return this.collect(false)
    return left.get() ? this.findings.current : []
  }
}
