import type { ReferenceElement } from '@floating-ui/dom'
import { check } from '../../core/check.js'
import { type Reactive, read, watch } from '../../core/reactive/readable.js'
import { activeScope, onCleanup } from '../../core/reactive/scope.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { focusedElement, lendTabIndex } from '../../dom/focus.js'
import { anElement, aView } from '../../dom/kinds.js'
import { holdsFocus } from '../ancestry.js'
import { floating } from '../layers/floating.js'
import { type OpenProps, openState } from '../layers/open-state.js'
import { aPlacement } from '../layers/placement-kind.js'
import type { PositionOptions } from '../layers/position.js'
import { onLongPress } from '../long-press.js'
import { focusItem, type MenuTree } from './level.js'
import { buildPanel } from './panel.js'

/** The area that a context menu belongs to, and where the menu opens. */
export interface ContextMenuOptions extends OpenProps, PositionOptions {
  /** The area that has the menu. For the keyboard it must take the focus, or hold what does. */
  target: HTMLElement
  /**
   * Leaves the browser's own menu in its place.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** How the menu was asked for. */
interface Request {
  readonly subject: Element
  readonly anchor: ReferenceElement
  /** The item that takes the focus. A pointer leaves it on the panel. */
  readonly entry?: number
}

/** The presses that have opened a menu. Of targets within each other, the innermost is first. */
const answered = /* @__PURE__ */ new WeakSet<Event>()

/** The point of an event, which moves along when the target scrolls with the page. */
function pointOn(target: HTMLElement, { clientX, clientY }: MouseEvent): ReferenceElement {
  const before = target.getBoundingClientRect()
  return {
    contextElement: target,
    getBoundingClientRect() {
      const { x, y } = target.getBoundingClientRect()
      return new DOMRect(clientX + x - before.x, clientY + y - before.y, 1, 1)
    },
  }
}

/**
 * The behaviour of a context menu: it opens on a right click, a long press, Shift+F10 and the menu
 * key. `view` makes the panel, and gets the element that was pressed or had the focus.
 */
export function contextMenu(
  options: ContextMenuOptions,
  view: (close: () => void, subject: Element) => HTMLElement,
): void {
  checkProps('contextMenu', options, { target: anElement }, { placement: aPlacement })
  check('contextMenu', 'view', view, aView)
  const { target, disabled, placement } = options
  const open = openState(options)
  const close = (): void => open.change(false)
  const tree: MenuTree = { scope: activeScope, close }
  const byCode: Request = { subject: target, anchor: target, entry: 0 }
  let request = byCode
  let pressed: Element = target

  function ask(next: Request): void {
    close()
    request = next
    open.change(true)
  }

  function onContextMenu(event: MouseEvent): void {
    if (event.defaultPrevented) return
    event.preventDefault()
    ask({ subject: event.composedPath()[0] as Element, anchor: pointOn(target, event) })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const asks = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)
    if (!asks || event.defaultPrevented || open.current) return
    event.preventDefault()
    const subject = focusedElement() ?? target
    ask({ subject, anchor: subject, entry: 0 })
  }

  function onHeld(press: PointerEvent): void {
    if (answered.has(press)) return
    answered.add(press)
    ask({ subject: pressed, anchor: pointOn(target, press) })
  }

  function opener(): HTMLElement {
    if (holdsFocus(target)) return focusedElement() ?? target
    // So that it can take the focus back from its menu.
    lendTabIndex(target)
    return target
  }

  function build(): HTMLElement {
    onCleanup(() => (request = byCode))
    return buildPanel(tree, () => view(close, request.subject))
  }

  watch(disabled, (isDisabled) => {
    if (isDisabled) return close()
    listen(target, 'pointerdown', (event) => (pressed = event.composedPath()[0] as Element))
    onLongPress(target, onHeld)
    listen(target, 'contextmenu', onContextMenu)
    listen(target, 'keydown', onKeyDown)
  })
  floating(
    {
      offset: 2,
      ...options,
      placement: () => read(placement) ?? 'bottom-start',
      open: () => open.current,
      opener,
      anchor: () => request.anchor,
      inside: () => [],
      onShown: (panel) => focusItem(panel, request.entry),
      onDismiss: close,
    },
    build,
  )
}
