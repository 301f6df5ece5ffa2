import { effect } from '../../core/reactive/effect.js'
import { type Reactive, read, watch } from '../../core/reactive/readable.js'
import { uniqueId } from '../../core/store/store-of.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { holdsFocus } from '../ancestry.js'
import { type OpenProps, openState } from '../layers/open-state.js'

/** Whether a disclosure is open, and whether the user may change that. */
export interface DisclosureOptions extends OpenProps {
  /**
   * The user cannot open or close it.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** The wiring of a button that shows and hides a panel. */
export interface Disclosure {
  /** Whether the panel shows. */
  readonly isOpen: () => boolean
  /** The DOM id of the button, for a panel that is named after it. */
  readonly triggerId: string
  /** Makes a button the one that opens and closes the panel. */
  readonly trigger: (element: HTMLButtonElement) => void
  /** Makes an element the panel. It is `hidden` while closed, but a search of the page opens it. */
  readonly panel: (element: HTMLElement) => void
}

/**
 * A disclosure with no looks.
 *
 * @example
 * const more = disclosure()
 * h.div(h.button({ ref: more.trigger }, 'More'), h.div({ ref: more.panel }, 'Details'))
 */
export function disclosure(options: DisclosureOptions = {}): Disclosure {
  checkProps('disclosure', options)
  const open = openState(options)
  const isOpen = (): boolean => open.current
  const isDisabled = (): boolean => Boolean(read(options.disabled))
  const [triggerId, panelId] = [uniqueId('trigger'), uniqueId('panel')]
  let button: HTMLButtonElement | undefined

  function trigger(element: HTMLButtonElement): void {
    button = Object.assign(element, { type: 'button', id: triggerId })
    element.setAttribute('aria-controls', panelId)
    effect(() => {
      element.ariaExpanded = String(isOpen())
      element.disabled = isDisabled()
    })
    listen(element, 'click', () => open.change(!isOpen()))
  }

  function panel(element: HTMLElement): void {
    element.id = panelId
    function show(): void {
      if (isOpen()) element.removeAttribute('hidden')
      else element.setAttribute('hidden', isDisabled() ? '' : 'until-found')
    }
    watch(isOpen, (opened) => {
      if (!opened && holdsFocus(element)) button?.focus()
    })
    effect(show)
    listen(element, 'beforematch', () => {
      open.change(true)
      // The browser goes on to show the panel, even if the app has kept it closed.
      requestAnimationFrame(show)
    })
  }

  return { isOpen, triggerId, trigger, panel }
}
