import { check, checkObject } from '../../../core/check.js'
import { aFunction, oneOf } from '../../../core/kinds.js'
import { Signal } from '../../../core/reactive/graph.js'
import { readableOf } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { splitArgs, type ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import { someContent } from '../../../dom/kinds.js'
import type { CommonProps } from '../../../dom/props.js'
import type { ToastFrame } from '../../../headless/toast/region.js'
import { Toaster } from '../../../headless/toast/toaster.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { toastCard, type ToastContent, type ToastState } from './toast-card.js'
import { toastRecipe } from './toast.recipe.js'
import { severitySchemes } from '../../shared/severity.js'

const PLACEMENTS = ['top-start', 'top', 'top-end', 'bottom-start', 'bottom', 'bottom-end'] as const

/** The corners of the screen, and the middle of its top and bottom edges. */
export type ToastPlacement = (typeof PLACEMENTS)[number]

/** The props of `toast`. Those of `ToastState` can be changed while it shows. */
export interface ToastProps extends ToastState, CommonProps<HTMLDivElement> {
  /**
   * Where on the screen it shows. `start` and `end` follow the page's writing direction.
   * @default 'bottom-end'
   */
  placement?: ToastPlacement
  /** Called once when it ends: closed, run out, or dropped in a burst. */
  onClose?: () => void
}

/** A toast that has been raised. Once it has ended, these do nothing. */
export interface Toast {
  /** Takes it off the screen, or out of the queue if it is still waiting. */
  readonly close: () => void
  /** Changes what is given, keeps the rest, and starts its time again. */
  readonly update: (...args: ViewArgs<ToastState>) => void
}

const frame: ToastFrame<ToastPlacement> = {
  region: () =>
    h.section({
      ...toastRecipe()('region'),
      'aria-label': kitText('notifications', en.notifications),
    }),
  stack: (placement) => h.div({ ...toastRecipe()('stack'), 'data-placement': placement }),
}

let toaster: Toaster<ToastPlacement> | undefined

function openToaster(): Toaster<ToastPlacement> {
  toaster = new Toaster(frame)
  toaster.scope.addCleanup(() => (toaster = undefined))
  return toaster
}

function millisecondsOf({ duration = 5000, loading }: ToastState): number {
  if (duration !== 'sticky' && !(duration > 0)) {
    throw new RangeError(
      `A toast's duration is milliseconds above 0, or "sticky", not ${duration}.`,
    )
  }
  return loading || duration === 'sticky' ? Infinity : duration
}

function contentOf(state: ToastState, children: Child[], before?: ToastContent): ToastContent {
  const content = { ...before, ...state, message: children.length > 0 ? children : before?.message }
  millisecondsOf(content)
  return content
}

/** Shows a short message above all else, from anywhere. It outlives the view that raised it. */
export function toast(...args: ViewArgs<ToastProps>): Toast {
  const [{ placement = 'bottom-end', onClose, ...others }, children] = checkedArgs('toast', args, {
    placement: oneOf(...PLACEMENTS),
    severity: oneOf(...Object.keys(severitySchemes)),
  })
  const { severity, title, duration, action, loading, closeButton, ...props } = others
  if (action) checkObject('toast', 'action', action, { label: someContent, onClick: aFunction })
  check('toast', 'message', title ?? children[0], someContent)
  const state = new Signal(
    contentOf({ severity, title, duration, action, loading, closeButton }, children),
  )

  const close = untracked(() =>
    (toaster ?? openToaster()).add({
      placement,
      view: (closeThis) =>
        toastCard(
          readableOf(() => state.get()),
          props,
          closeThis,
        ),
      timing: () => ({ duration: millisecondsOf(state.get()) }),
      isImportant: () =>
        state.value.severity === 'error' || millisecondsOf(state.value) === Infinity,
      onClose: () => onClose?.(),
    }),
  )
  return { close, update: (...changes) => state.set(contentOf(...splitArgs(changes), state.value)) }
}

/** Closes the toast that was raised last and has not ended yet. */
export function closeLastToast(): void {
  const last = [...(toaster?.open ?? [])].at(-1)
  if (last) toaster?.close(last)
}

/** Closes all toasts, those that wait for their turn too. */
export function closeAllToasts(): void {
  for (const open of [...(toaster?.open ?? [])]) toaster?.close(open)
}
