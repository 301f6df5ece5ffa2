import { check, checkObject, needsDom } from '../../../core/check.js'
import { handleError } from '../../../core/errors.js'
import { aPromise } from '../../../core/kinds.js'
import type { Child } from '../../../dom/children.js'
import { aView, someContent } from '../../../dom/kinds.js'
import { toast, type ToastProps } from './toast.js'

/** What a toast says at each stage of a promise. */
export interface ToastPromiseProps<T> extends Omit<ToastProps, 'severity' | 'loading'> {
  /** Shown with a spinner until the promise settles. */
  pending: Child
  /** Gives what it says, as a success, once the promise has resolved. */
  done: (value: T) => Child
  /** Gives what it says, as an error, once the promise has rejected. */
  failed: (error: unknown) => Child
}

/**
 * Shows a toast that follows a promise, and returns the promise. A failure is shown even if the
 * user has closed the toast meanwhile.
 */
export function toastPromise<T>(promise: Promise<T>, given: ToastPromiseProps<T>): Promise<T> {
  needsDom('toastPromise')
  check('toastPromise', 'first argument', promise, aPromise)
  checkObject('toastPromise', 'props', given, { pending: someContent, done: aView, failed: aView })
  const { pending, done, failed, ...props } = given
  let isClosed = false
  function onClose(): void {
    isClosed = true
    props.onClose?.()
  }
  const shown = toast({ ...props, loading: true, onClose }, pending)

  promise
    .then(
      (value) => shown.update({ loading: false, severity: 'success' }, done(value)),
      (error: unknown) => {
        if (isClosed) toast({ ...props, severity: 'error', onClose: undefined }, failed(error))
        else shown.update({ loading: false, severity: 'error' }, failed(error))
      },
    )
    .catch((error: unknown) => {
      shown.close()
      handleError(error)
    })
  return promise
}
