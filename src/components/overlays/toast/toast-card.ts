import type { Readable } from '../../../core/reactive/readable.js'
import type { Severity } from '../../../core/validation/message.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { CommonProps } from '../../../dom/props.js'
import { render, renderIf, renderNotNull } from '../../../dom/regions/render.js'
import { button } from '../../actions/button/button.js'
import { icon } from '../../content/icon/icon.js'
import { spinner } from '../../content/spinner/spinner.js'
import { rootProps } from '../../shared/root-props.js'
import { severityIcons, severitySchemes } from '../../shared/severity.js'
import { crossButton } from '../cross-button.js'
import { markWhenScrolling } from '../scroll-stop.js'
import { toastRecipe } from './toast.recipe.js'

/** What `update` can change. */
export interface ToastState {
  /** Picks the icon and its colour. An error interrupts a screen reader. By default there is none. */
  severity?: Severity
  /** A bold line above the message. */
  title?: Child
  /**
   * How long it shows, in milliseconds, not counting pauses; `sticky` shows it until it is closed.
   * @default 5000
   */
  duration?: number | 'sticky'
  /** A button, such as "Undo", which also closes the toast. */
  action?: { label: Child; onClick: () => unknown }
  /**
   * Shows a spinner, and keeps the toast from running out.
   * @default false
   */
  loading?: boolean
  /**
   * Whether it has a close button.
   * @default true
   */
  closeButton?: boolean
}

export interface ToastContent extends ToastState {
  message: Child
}

/** The elements of one toast, which follow its state in place. */
export function toastCard(
  state: Readable<ToastContent>,
  props: CommonProps<HTMLDivElement>,
  close: () => void,
): { item: HTMLElement; card: HTMLElement } {
  const severity = (): Severity | undefined => state.current.severity
  const part = toastRecipe({ color: () => severitySchemes[severity() ?? 'info'] })

  function sign(kind: Severity | 'loading' | undefined): Child {
    if (kind === 'loading') return spinner({ ...part('icon'), 'aria-hidden': true })
    return kind && icon(part('icon'), severityIcons[kind])
  }

  function actionButton(action: Readable<NonNullable<ToastState['action']>>): Child {
    function onClick(): unknown {
      const { onClick: act } = action.current
      close()
      return act()
    }
    return button(
      { ...part('action'), variant: 'outline', color: 'neutral', size: 'small', onClick },
      () => action.current.label,
    )
  }

  const card = h.div(
    {
      role: () => (severity() === 'error' ? 'alert' : 'status'),
      'data-severity': severity,
      ...rootProps(part('root'), props),
    },
    render(() => (state.current.loading ? 'loading' : severity()), sign),
    h.div(
      { ...part('content'), ref: markWhenScrolling },
      renderNotNull(
        () => state.current.title,
        (title) => h.div(part('title'), title),
      ),
      render(
        () => state.current.message,
        (message) => message !== undefined && h.div(part('message'), message),
      ),
    ),
    renderNotNull(() => state.current.action, actionButton),
    renderIf(
      () => state.current.closeButton !== false,
      () => crossButton(close, part('closeButton')),
    ),
  )
  return { item: h.div(part('item'), h.div(card)), card }
}
