import { expect } from 'vitest'
import { skipMotion } from './view.js'

/** Waits until no portal, top-layer element, inert node or scroll lock is left. */
export async function expectNoOverlayLeft() {
  const traces = '[data-tinct-portal], [data-tinct-on-top], :modal, :popover-open, [inert]'
  await expect
    .poll(() => {
      skipMotion()
      return [...document.querySelectorAll(traces)].map((left) => left.outerHTML)
    })
    .toEqual([])
  for (const { style } of [document.documentElement, document.body]) {
    expect(style.cssText).not.toMatch(/overflow|gutter/)
  }
}

/** Whether the pointer would hit an element, or something in it, at its middle. */
export function isOnTop(target) {
  const element = target.element?.() ?? target
  const { x, y, width, height } = element.getBoundingClientRect()
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2))
}
