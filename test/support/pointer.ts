import { commands } from 'vitest/browser'

/** The middle of an element or a locator. A point is passed through. */
export function centerOf(target) {
  const element = target.element?.() ?? target
  if (!(element instanceof Element)) return target
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

/** The real mouse, which hits whatever is on top and waits for nothing. */
export const mouse = {
  move: (target, steps) => commands.mouseMove(centerOf(target), steps),
  down: (button) => commands.mouseButton('down', button),
  up: (button) => commands.mouseButton('up', button),
  wheel: (down) => commands.mouseWheel(down),
  async click(target, button) {
    await mouse.move(target)
    await mouse.down(button)
    await mouse.up(button)
  },
}

/** A real finger. */
export const finger = {
  down: (target) => commands.touch('touchStart', centerOf(target)),
  move: (target) => commands.touch('touchMove', centerOf(target)),
  up: () => commands.touch('touchEnd'),
  async tap(target) {
    await finger.down(target)
    await finger.up()
  },
}
