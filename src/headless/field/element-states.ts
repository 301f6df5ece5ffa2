import { watch } from '../../core/reactive/readable.js'

/** An element that the browser validates and submits. */
export type NativeInput = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

type State = 'disabled' | 'readOnly' | 'required' | 'invalid'

/** The roles that WAI-ARIA 1.2 allows each state on. */
const ROLES: Record<State, RegExp> = {
  disabled: /./,
  readOnly: /^((check|combo|list|search|text)box|(tree)?grid|radiogroup|slider|spinbutton|switch)$/,
  required: /^((check|combo|list|search|text)box|tree(grid)?|radiogroup|spinbutton|switch)$/,
  invalid: /^((check|combo|list|search|text)box|tree(grid)?|radiogroup|slider|spinbutton|switch)$/,
}

/** The elements on which the browser acts on each attribute. */
const NATIVE = {
  disabled: 'input, select, textarea, button, fieldset',
  readOnly: 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])',
  required: 'textarea, select, input:not([type=range])',
}

/** Whether the browser validates and submits an element by itself. */
export function isNativeInput(element: Element): element is NativeInput {
  return element.matches('input, select, textarea')
}

function roleOf(element: Element): string {
  const role = element.getAttribute('role')
  if (role) return role
  if (element.matches('fieldset')) return 'group'
  if (element.matches('input[type=radio]')) return 'radio'
  // All other inputs have a role that allows the same states as that of a text box.
  if (element.matches('input[type=range]')) return 'slider'
  return isNativeInput(element) || element.matches('[contenteditable]') ? 'textbox' : 'generic'
}

/** Whether an element holds the several parts of one control. */
export function isGroup(element: Element): boolean {
  return /^(radio)?group$/.test(roleOf(element))
}

/** The attribute by which an element tells a state, if it has one. */
export function attributeFor(element: Element, state: State, native = true): string | undefined {
  const name = state.toLowerCase()
  const isCustom = element.localName.includes('-')
  if (native && state !== 'invalid') {
    if (isCustom ? state in element : element.matches(NATIVE[state])) return name
  }
  const allowed = ROLES[state].test(roleOf(element)) || (isCustom && !element.hasAttribute('role'))
  return allowed ? `aria-${name}` : undefined
}

/** Sets an attribute while a state holds, and never removes one that other code has set. */
export function showState(
  element: Element,
  attribute: string | undefined,
  state: () => boolean,
): void {
  if (!attribute) return
  let shown = false
  watch(state, (holds) => {
    if (holds) element.setAttribute(attribute, attribute.startsWith('aria-') ? 'true' : '')
    else if (shown) element.removeAttribute(attribute)
    shown = holds
  })
}

/** Whether a fieldset around an element disables it. What lies in the legend is exempt. */
export function isInDisabledFieldset(element: Element): boolean {
  const fieldset = element.parentElement?.closest('fieldset[disabled]')
  if (!fieldset) return false
  const legend = fieldset.querySelector(':scope > legend')
  return !legend?.contains(element) || isInDisabledFieldset(fieldset)
}

/** Where the focus goes in a group: to its chosen radio, or else to its first stop for Tab. */
export function entryOf(group: Element): HTMLElement | undefined {
  const stops = [...group.querySelectorAll<HTMLElement>('*')].filter(
    (element) => element.tabIndex >= 0 && !element.matches(':disabled, [type=hidden]'),
  )
  return stops.find((element) => element.matches('[type=radio]:checked')) ?? stops[0]
}
