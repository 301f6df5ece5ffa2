import { Signal } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, type Readable, watch } from '../../core/reactive/readable.js'
import { isStore, uniqueId } from '../../core/store/store-of.js'
import {
  highestSeverity,
  type Message,
  sameMessages,
  type Severity,
} from '../../core/validation/message.js'
import { claimId } from '../dom-id.js'

/** The states that a control has of its own, or gets from the field around it. */
export interface ControlStates {
  /** Takes no input and no focus, and is left out when its form is submitted. */
  disabled?: Reactive<boolean | undefined>
  /** Can be focused and read, but not changed. */
  readOnly?: Reactive<boolean | undefined>
  /** Must have a value before its form is submitted. */
  required?: Reactive<boolean | undefined>
  /** Messages to show beside those of the bound store. */
  messages?: Reactive<readonly Message[] | undefined>
}

export interface ControlOptions extends ControlStates {
  /** The DOM id. Default: that of the bound store, or else a generated one. */
  id?: Reactive<string | null | undefined>
  /** A store gives the control its id and its messages. */
  value?: unknown
}

const controls = new WeakMap<Element, Control>()

/** What a field needs to know of the control in it, and can tell it. */
export class Control {
  readonly hasGivenId: boolean
  readonly id: Readable<string>
  readonly messages: Readable<readonly Message[]>
  private readonly options: ControlOptions
  private readonly field = new Signal<ControlOptions>({})

  constructor(options: ControlOptions) {
    const store = isStore(options.value) ? options.value : undefined
    const storeMessages = store?.messages
    const ownId = options.id === undefined ? claimId(store?.id ?? uniqueId('field')) : ''
    this.options = options
    this.hasGivenId = options.id !== undefined
    this.id = derived(() => read(options.id) ?? read(this.field.get().id) ?? ownId)
    this.messages = derived<readonly Message[]>(
      () => {
        const sources = [storeMessages, options.messages, this.field.get().messages]
        return [...new Set(sources.flatMap((source) => read(source) ?? []))]
      },
      { equals: sameMessages },
    )
  }

  /** The control that an element was attached to. */
  static of(element: Element): Control | undefined {
    return controls.get(element)
  }

  readonly disabled = (): boolean => this.state('disabled')
  readonly readOnly = (): boolean => this.state('readOnly')
  readonly required = (): boolean => this.state('required')
  readonly severity = (): Severity | undefined => highestSeverity(this.messages.current)
  readonly invalid = (): boolean => this.severity() === 'error'

  /** Makes `element` the one that is labelled, described and marked invalid. */
  attach(element: HTMLElement): void {
    controls.set(element, this)
    watch(this.id, (id) => (element.id = id))
    showState(element, 'aria-invalid', this.invalid)
    for (const state of ['disabled', 'readOnly', 'required'] as const) {
      const name = state.toLowerCase()
      showState(element, state in element ? name : `aria-${name}`, this[state])
    }
  }

  /** Takes the settings of the field around the control. */
  joinField(settings: ControlOptions): void {
    this.field.set(settings)
  }

  private state(name: 'disabled' | 'readOnly' | 'required'): boolean {
    return Boolean(read(this.options[name]) || read(this.field.get()[name]))
  }
}

/** Sets an attribute while a state holds, and never removes one that other code has set. */
function showState(element: Element, attribute: string, state: () => boolean): void {
  let shown = false
  watch(state, (holds) => {
    if (holds) element.setAttribute(attribute, attribute.startsWith('aria-') ? 'true' : '')
    else if (shown) element.removeAttribute(attribute)
    shown = holds
  })
}
