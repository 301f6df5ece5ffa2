export {
  type Close,
  type CloseRequest,
  dialog,
  type DialogOptions,
  type DialogView,
  openDialog,
} from './dialog.js'
export { floating, type FloatingOptions } from './floating.js'
export type { OpenProps } from './open-state.js'
export type { DismissReason } from './stack.js'
