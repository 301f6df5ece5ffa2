import { check } from '../../core/check.js'
import { read, watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { anElement, aView } from '../../dom/kinds.js'
import { isRightToLeft, sidewaysOf } from '../direction.js'
import { floating } from '../layers/floating.js'
import { openState } from '../layers/open-state.js'
import { aPlacement } from '../layers/placement-kind.js'
import type { PositionOptions } from '../layers/position.js'
import { menuRow, type MenuRowOptions } from './item.js'
import { type Branch, focusItem, levelAround } from './level.js'
import { announcePopup, tieToOpener } from '../layers/trigger.js'
import { buildPanel } from './panel.js'

/** The item that opens a submenu, and where. By default that is beside the item. */
export interface SubmenuOptions extends MenuRowOptions, PositionOptions {
  /** The item that opens it, and names it for screen readers. */
  trigger: HTMLElement
}

/** Makes an element an item that opens a further panel. The `close` of `view` closes all levels. */
export function submenu(options: SubmenuOptions, view: (close: () => void) => HTMLElement): void {
  checkProps('submenu', options, { trigger: anElement }, { placement: aPlacement })
  check('submenu', 'view', view, aView)
  const { trigger, disabled, placement } = options
  const { tree, branches } = levelAround()
  const open = openState({})
  const close = (): void => open.change(false)
  const branch: Branch = { show: () => open.change(!read(disabled)) }
  branches.set(trigger, branch)
  onCleanup(() => branches.delete(trigger))

  function enter(): void {
    branch.show()
    if (branch.panel) focusItem(branch.panel, 0)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const way = sidewaysOf(event)
    if (event.defaultPrevented) return
    if (way < 0 && open.current) close()
    else if (way > 0 || event.key === 'Enter' || event.key === ' ') enter()
    else return
    event.preventDefault()
  }

  function onClick({ detail, pointerType }: PointerEvent): void {
    if (detail === 0) enter()
    // A mouse has often opened it by resting there, just before its click.
    else if (pointerType === 'touch' && open.current) close()
    else branch.show()
  }

  function onShown(panel: HTMLElement): void {
    branch.panel = panel
    onCleanup(() => (branch.panel = undefined))
    tieToOpener(panel, trigger)
  }

  menuRow(trigger, 'menuitem', options)
  announcePopup(trigger, 'menu', () => open.current)
  if (disabled) watch(disabled, (isDisabled) => isDisabled && close())
  listen(trigger, 'keydown', onKeyDown)
  listen(trigger, 'click', onClick)
  floating(
    {
      ...options,
      placement: () => read(placement) ?? (isRightToLeft(trigger) ? 'left-start' : 'right-start'),
      open: () => open.current,
      opener: () => trigger,
      onShown,
      onDismiss: close,
    },
    () => buildPanel(tree, () => view(tree.close), close),
  )
}
