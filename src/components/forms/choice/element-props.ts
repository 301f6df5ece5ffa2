import { splitProps } from '../../shared/pick-props.js'

/** The props that the behaviours and recipes of the choice controls take. */
// prettier-ignore
const TAKEN = [
  'id', 'value', 'onChange', 'disabled', 'readOnly', 'required', 'messages', 'name', 'form',
  'autocomplete', 'submitValue', 'indeterminate', 'items', 'itemFormat', 'itemKey', 'itemDisabled',
  'itemValue', 'size', 'variant', 'color',
] as const

/** What is left of a choice control's props for its elements. */
export function elementProps<Props extends object>(
  props: Props,
): Omit<Props, (typeof TAKEN)[number]> {
  return splitProps(props, (name) => (TAKEN as readonly string[]).includes(name))[1]
}
