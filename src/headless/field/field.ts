import { check, checkObject, needsDom } from '../../core/check.js'
import { aStore } from '../../core/kinds.js'
import { effect } from '../../core/reactive/effect.js'
import { Signal } from '../../core/reactive/graph.js'
import {
  derived,
  type Reactive,
  read,
  type Readable,
  readableOf,
  watch,
} from '../../core/reactive/readable.js'
import { isStore, uniqueId } from '../../core/store/store-of.js'
import type { Store } from '../../core/store/types.js'
import { highestSeverity, type Message } from '../../core/validation/message.js'
import { listen } from '../../dom/events.js'
import { anElement } from '../../dom/kinds.js'
import { toggleIdRef } from '../dom-id.js'
import { onMutation } from '../observers.js'
import { Control, type ControlStates } from './control.js'
import { isGroup } from './element-states.js'

/** What a field adds to its control: an id, states and messages. */
export interface FieldOptions<T = unknown> extends ControlStates {
  /** The control's DOM id, unless it has its own. */
  id?: Reactive<string | null | undefined>
  /** For a native or third-party control: the store that gives it an id and messages. */
  store?: Store<T>
  /**
   * Treats all that lies inside as one group, such as native radios or the fields of an address.
   * The kit's own groups need no telling.
   * @default false
   */
  group?: boolean
  /**
   * Which messages show: only those of the highest severity, or all.
   * @default 'highest'
   */
  severities?: Reactive<'highest' | 'all' | undefined>
}

/** Ties a label, descriptions and messages to whichever control lies in a container. */
export interface Field {
  /** The messages to show now, without repeats: the store's, the control's own and any given. */
  readonly messages: Readable<readonly Message[]>
  /** Whether the control or the field is required, for a mark by the label. */
  readonly required: Readable<boolean>
  /** Whether the control's role can say that it is required. That of a plain group cannot. */
  readonly tellsRequired: Readable<boolean>
  /** Whether the control, the field or a fieldset around them is disabled. */
  readonly disabled: Readable<boolean>
  /** @internal Whether the control has an id of its own, and so does not take the field's. */
  readonly controlHasId: Readable<boolean>
  /** Whether the control is a group of several inputs, such as radios. */
  readonly isGroup: Readable<boolean>
  /** Makes an element the control's label: a `label`, or for a group a `legend`. */
  readonly label: (element: HTMLElement) => void
  /** Makes an element part of the control's description, always or while `applies` holds. */
  readonly description: (element: HTMLElement, applies?: Reactive<boolean>) => void
  /** Makes the element that holds `messages` a live region and a description. Keep it while empty. */
  readonly messageList: (element: HTMLElement) => void
}

const NATIVE_CONTROLS = 'input:not([type=hidden]), select, textarea, meter, output, progress'
const PLAIN_GROUP = '[role=group], fieldset:not([role])'
const CUSTOM_CONTROLS = '[contenteditable], button, [tabindex]'

function isLabelable(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean }
  return formAssociated === true || 'labels' in element
}

function findControlElement(container: Element): HTMLElement | undefined {
  const elements = [...container.querySelectorAll<HTMLElement>('*')]
  return (
    elements.find((element) => Control.of(element)?.element === element) ??
    elements.find((element) => isGroup(element) || element.matches(NATIVE_CONTROLS)) ??
    elements.find((element) => element.matches(CUSTOM_CONTROLS)) ??
    elements.find((element) => element.localName.includes('-'))
  )
}

/** The control element in a container. It may be rendered late, or be replaced. */
function followControlElement(container: Element): Signal<HTMLElement | undefined> {
  const element = new Signal(findControlElement(container))
  onMutation(container, { childList: true, subtree: true }, () => {
    if (!container.contains(element.value ?? null)) element.set(findControlElement(container))
  })
  return element
}

/** Makes a control of an element that the kit did not build. */
function adopt(element: HTMLElement, store: unknown): Control {
  const control = new Control({
    id: element.id || undefined,
    value: store,
    holdsControls: isGroup(element),
  })
  control.attach(element)
  return control
}

function idOf(element: HTMLElement, kind: string): string {
  return (element.id ||= uniqueId(kind))
}

/** Tells apart the messages of one field. */
export function messageKey({ severity, text }: Message): string {
  return `${severity} ${text}`
}

function chosen(messages: readonly Message[], all: boolean): Message[] {
  const highest = highestSeverity(messages)
  const wanted = messages.filter(({ severity }) => all || severity === highest)
  return [...new Map(wanted.map((message) => [messageKey(message), message])).values()]
}

/** Wires up the control in `container`: one of the kit's, a native one or a third party's. */
export function field<T>(container: HTMLElement, options: FieldOptions<T> = {}): Field {
  needsDom('field')
  check('field', 'first argument', container, anElement)
  checkObject('field', 'options', options, {}, { store: aStore })
  if (options.group && !isGroup(container)) container.role = 'group'
  const found = options.group ? new Signal(container) : followControlElement(container)
  const wired = new Signal<{ element: HTMLElement; control: Control } | undefined>(undefined)
  const storeMessages = isStore(options.store) ? options.store.messages : undefined
  const messages = (): readonly Message[] => [
    ...(storeMessages?.current ?? []),
    ...(read(options.messages) ?? []),
  ]

  watch(
    () => found.get(),
    (element) => {
      if (!element) return wired.set(undefined)
      const control = Control.of(element) ?? adopt(element, options.store)
      control.joinField({ ...options, messages })
      wired.set({ element, control })
    },
  )

  function label(labelElement: HTMLElement): void {
    effect(() => {
      const { element, control } = wired.get() ?? {}
      if (!element || !control) return labelElement.removeAttribute('for')
      if (labelElement instanceof HTMLLabelElement && isLabelable(element)) {
        labelElement.htmlFor = control.id.current
        return
      }
      labelElement.removeAttribute('for')
      // `for` reaches only native controls, so do its two jobs by hand.
      toggleIdRef(element, 'aria-labelledby', idOf(labelElement, 'label'), true)
      listen(labelElement, 'click', () => control.focus())
    })
  }

  function description(describing: HTMLElement, applies: Reactive<boolean> = true): void {
    const id = idOf(describing, 'description')
    effect(() => {
      const element = wired.get()?.element
      const on = read(applies)
      if (element) toggleIdRef(element, 'aria-describedby', id, on)
    })
  }

  const control = (): Control | undefined => wired.get()?.control
  const shown = derived(() =>
    chosen(control()?.messages.current ?? messages(), read(options.severities) === 'all'),
  )

  function messageList(list: HTMLElement): void {
    description(list, () => shown.current.length > 0)
    watch(
      () => control()?.visits.quiet.get(),
      (quiet) => list.setAttribute('aria-live', quiet ? 'off' : 'polite'),
    )
  }

  return {
    messages: shown,
    tellsRequired: readableOf(() => wired.get()?.element.matches(PLAIN_GROUP) !== true),
    required: readableOf(() => control()?.required() ?? Boolean(read(options.required))),
    disabled: readableOf(() => control()?.disabled() ?? Boolean(read(options.disabled))),
    controlHasId: readableOf(() => control()?.hasGivenId ?? false),
    isGroup: readableOf(() => {
      const element = wired.get()?.element
      return element !== undefined && isGroup(element)
    }),
    label,
    description,
    messageList,
  }
}
