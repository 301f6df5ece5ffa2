export { formControl, type FormControlProps } from './form-control/form-control.js'
export { inputField, type InputFieldProps } from './input-field/input-field.js'
