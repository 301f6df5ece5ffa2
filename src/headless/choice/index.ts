export { checkboxGroup, type CheckboxGroupOptions } from './checkbox-group.js'
export {
  checkbox,
  type CheckboxOptions,
  type Toggle,
  type ToggleOptions,
  toggleSwitch,
} from './checkbox.js'
export type { ChoiceGroup, ChoiceOption } from './group.js'
export { type RadioGroup, radioGroup, type RadioGroupOptions } from './radio-group.js'
