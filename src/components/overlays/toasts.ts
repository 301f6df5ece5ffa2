export type { ToastState } from './toast/toast-card.js'
export { toastPromise, type ToastPromiseProps } from './toast/toast-promise.js'
export {
  closeAllToasts,
  closeLastToast,
  toast,
  type Toast,
  type ToastPlacement,
  type ToastProps,
} from './toast/toast.js'
