import {
  checkbox,
  checkboxGroup,
  formControl,
  radioGroup,
  segmentedControl,
  toggleSwitch,
} from 'tinct-ui'
import { controlProps, itemProps, withError } from './control.js'

const single = (component, props) => [
  ({ store, text }) =>
    component(
      { value: store('value', true), description: text('description'), ...props },
      text('children'),
    ),
  (given) => formControl({}, component({ messages: given.messages() }, 'Agree')),
]

const group = (component, value, none) => [
  ...['vertical', 'horizontal'].map(
    (orientation) => (given) =>
      component({
        ...controlProps(given, value),
        ...itemProps(given),
        orientation,
        itemDescription: () => given.text('itemDescription'),
      }),
  ),
  (given) =>
    component({
      ...controlProps(given, value),
      variant: 'card',
      items: [1],
      itemLabel: () => given.text('itemLabel'),
    }),
  withError(component, none, ({ text }) => ({ items: [], emptyText: text('emptyText') })),
]

export const choices = {
  checkbox: single(checkbox),
  toggleSwitch: single(toggleSwitch, { labelPosition: 'start' }),
  checkboxGroup: group(checkboxGroup, [1], []),
  radioGroup: group(radioGroup, 1, null),
  segmentedControl: [
    (given) => segmentedControl({ ...controlProps(given, 1), ...itemProps(given) }),
    withError(segmentedControl, 1, ({ text }) => ({
      orientation: 'vertical',
      items: [1],
      itemLabel: () => text('itemLabel'),
    })),
  ],
}
