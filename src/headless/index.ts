export type { ControlStates } from './field/control.js'
export { type Field, field, type FieldOptions } from './field/field.js'
export type { ValueProps } from './field/value.js'
