import { formControl } from 'tinct-ui'

/** The props that all controls take, with `value` in a store. */
export function controlProps({ store, text }, value) {
  return {
    'aria-label': text('aria-label'),
    value: store('value', value),
    disabled: store('disabled', false),
    name: 'control',
  }
}

/** A control with an error, in the `formControl` that shows it. */
export function withError(component, value, props = () => ({})) {
  return (given) =>
    formControl(
      { label: 'Label' },
      component({
        value: given.store('value', value),
        messages: given.messages(),
        ...props(given),
      }),
    )
}

/** Clicks the first element that a selector finds. */
export const click = (selector) => (host) => host.querySelector(selector).click()

/** A state as it is mounted, and then opened by a click on what a selector finds. */
export const closedAndOpened = (state, trigger, shows = ':popover-open') => [
  state,
  { ...state, use: click(trigger), shows, costly: true },
]

/** Two items, whose texts come from `itemFormat`. */
export function itemProps({ store, string }) {
  return { items: store('items', [1, 2]), itemFormat: (item) => string(`itemFormat ${item}`) }
}
