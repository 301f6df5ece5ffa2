export type { ControlStates } from './control.js'
export { type Field, field, type FieldOptions } from './field.js'
export type { ValueProps } from './value.js'
