export { combobox, type ComboboxProps } from './combobox/combobox.js'
export { nativeSelect, type NativeSelectProps } from './native-select/native-select.js'
export { selectField, type SelectFieldProps } from './select-field/select-field.js'
