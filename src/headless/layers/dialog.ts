import { check } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { activeScope, runInScope } from '../../core/reactive/scope.js'
import { isThenable } from '../../core/thenable.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { HISTORY_STEP } from '../../dom/history-step.js'
import { aView } from '../../dom/kinds.js'
import { type OpenPortal, openPortal } from '../portal/open-portal.js'
import { currentOpener } from '../portal/opener.js'
import { elementAround, manage, originOfCall } from '../portal/portal.js'
import { inRoot, outermostHost } from '../portal/root.js'
import { whileOpen } from '../portal/while-open.js'
import { openState, type OpenProps } from './open-state.js'
import { addLayer } from './stack.js'
import { raiseRiders } from './top-modal.js'

/** Asks a dialog to close, with the result that its opener gets. */
export type Close<Result = void> = (result?: Result) => void

/** A wish to close a dialog. */
export interface CloseRequest<Result> {
  /** `close` is a call of that function, as by the close button. */
  reason: 'escape' | 'outside' | 'close'
  /** What `close` was called with. */
  result: Result | undefined
}

/** What may close a dialog. */
export interface DialogOptions<Result = void> {
  /** Return `false`, or a promise of it, to keep the dialog open, as for unsaved changes. */
  beforeClose?: (request: CloseRequest<Result>) => boolean | void | Promise<boolean | void>
  /**
   * Whether a click on the backdrop closes it.
   * @default true
   */
  closeOnOutside?: boolean
}

/** Makes the `dialog` element, which needs a name from `aria-label` or `aria-labelledby`. */
export type DialogView<Result> = (close: Close<Result>) => HTMLDialogElement

/** Passes requests to close on to `finish`, unless they are vetoed or a veto is being decided. */
function closeRequests<Result>(
  { beforeClose }: DialogOptions<Result>,
  finish: Close<Result>,
): (request: CloseRequest<Result>) => void {
  const scope = activeScope
  let isDeciding = false
  return (request) => {
    if (isDeciding || scope?.disposed) return
    const decide = (allowed: unknown): void => {
      if (allowed !== false && !scope?.disposed) finish(request.result)
    }
    const verdict = runInScope(scope, () => beforeClose?.(request))
    if (!isThenable(verdict)) return decide(verdict)
    isDeciding = true
    void verdict.then(decide, handleError).finally(() => (isDeciding = false))
  }
}

/** Lets a closed dialog stay in the top layer while it leaves, with the page already usable. */
function linger(element: HTMLDialogElement): void {
  element.popover = 'manual'
  element.showPopover()
  raiseRiders()
}

function showDialog<Result>(
  options: DialogOptions<Result>,
  view: DialogView<Result>,
  origin: Element | undefined,
  finish: Close<Result>,
): OpenPortal {
  const opener = currentOpener()
  let request: (request: CloseRequest<Result>) => void
  const dismiss = (reason: CloseRequest<Result>['reason']): void =>
    request({ reason, result: undefined })

  function build(): HTMLDialogElement {
    request = closeRequests(options, finish)
    return view((result) => request({ reason: 'close', result }))
  }

  function onShown(element: HTMLDialogElement): void {
    addLayer(element, {
      modal: true,
      opener,
      onDismiss(reason) {
        if (reason === 'escape') dismiss(reason)
        else if (options.closeOnOutside !== false) dismiss('outside')
      },
    })
    // The platform has ways of its own to close a dialog: a back gesture, or a form's method.
    listen(element, 'cancel', (event) => {
      if (event.target !== element || !event.cancelable) return
      event.preventDefault()
      dismiss('escape')
    })
    listen(element, 'close', () => {
      if (element.open) return
      element.showModal()
      dismiss('close')
    })
  }

  const place = inRoot('dialogs', outermostHost(origin))
  return openPortal(build, { place, origin, onShown, onLeave: linger })
}

/** A modal dialog with looks of your own, shown while `open` is true. Returns a marker of its place. */
export function dialog(options: DialogOptions & OpenProps, view: DialogView<void>): Comment {
  checkProps('dialog', options)
  check('dialog', 'view', view, aView)
  const marker = new Comment()
  const open = openState(options)
  const close = (): void => open.change(false)
  const start = (): OpenPortal => showDialog(options, view, elementAround(marker), close)
  whileOpen(() => open.current, { start, onFailure: close })
  return marker
}

/** With no view to end with, a dialog belongs to the history entry that it was opened on. */
function closeOnNavigation(element: HTMLElement, close: () => void): void {
  listen(window, 'popstate', () => {
    const isJumpWithin = element.contains(document.getElementById(location.hash.slice(1)))
    if (!isJumpWithin) close()
  })
}

/**
 * Opens a modal dialog with looks of your own. Resolves to the result given to `close`, or to
 * `undefined` if it is dismissed or the view that opened it ends. Rejects if the view throws.
 */
export async function openDialog<Result = void>(
  options: DialogOptions<Result>,
  view: DialogView<Result>,
): Promise<Result | undefined> {
  checkProps('openDialog', options)
  check('openDialog', 'view', view, aView)
  return manage<Result>((finish, hasOwner) => {
    const build: DialogView<Result> = (close) => {
      const element = view(close)
      if (hasOwner) listen(window, HISTORY_STEP, () => finish())
      else closeOnNavigation(element, finish)
      return element
    }
    return showDialog(options, build, originOfCall(), finish)
  }).result
}
