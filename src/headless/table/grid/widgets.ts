/** Links, buttons and fields in cells. They are no stops for Tab, so that one press leaves the grid. */
import { onMutation } from '../../observers.js'

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]'
const PRESSED = 'a, button, summary, [role=button], [type=checkbox], [role=switch]'
const CELL = '[role=gridcell], [role=columnheader], [role=rowheader]'
/** Marks an element whose content keeps its own order of Tab: an editor or a detail. */
export const OWN_TABS = 'data-own-tabs'

const widgets = /* @__PURE__ */ new WeakSet<Element>()

function claim(root: Element, grid: Element): void {
  for (const element of [root, ...root.querySelectorAll(FOCUSABLE)] as HTMLElement[]) {
    if (element.tabIndex < 0 || element.matches(CELL)) continue
    if (element.closest(`[${OWN_TABS}], [role=grid]`) !== grid) continue
    widgets.add(element)
    element.tabIndex = -1
  }
}

/** Takes the widgets of a grid out of the order of Tab, now and whenever more come. */
export function claimWidgets(grid: HTMLElement): void {
  onMutation(grid, { childList: true, subtree: true }, (records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element) claim(node, grid)
    }
  })
  claim(grid, grid)
}

/** What can take the focus in a cell. */
export function widgetsIn(cell: Element): HTMLElement[] {
  return [...cell.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) =>
      (widgets.has(element) || element.tabIndex >= 0) &&
      !element.matches(':disabled') &&
      element.checkVisibility(),
  )
}

/** Whether a widget is only ever pressed, and so leaves the arrow keys to the grid. */
export function isPressed(widget: Element): boolean {
  return widget.matches(PRESSED)
}

/** Whether an event came from a widget, a label, an editor or a detail within a row. */
export function isFromWidget(event: Event, row: Element): boolean {
  const path = event.composedPath()
  return path
    .slice(0, path.indexOf(row))
    .some(
      (node) =>
        node instanceof Element && (widgets.has(node) || node.matches(`label, [${OWN_TABS}]`)),
    )
}
