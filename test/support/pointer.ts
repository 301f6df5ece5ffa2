import { commands, userEvent } from 'vitest/browser'

/** The middle of an element or a locator. A point is passed through. */
export function centerOf(target) {
  const element = target.element?.() ?? target
  if (!(element instanceof Element)) return target
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

/** The middle of a target, on the page around the test's frame. */
function onPage(target) {
  const { x, y } = centerOf(target)
  const frame = frameElement.getBoundingClientRect()
  const scale = frame.width / innerWidth
  return { x: frame.x + x * scale, y: frame.y + y * scale }
}

/** The real mouse, which hits whatever is on top and waits for nothing. */
export const mouse = {
  move: (target, steps) => commands.mouseMove(onPage(target), steps),
  down: (button) => commands.mouseButton('down', button),
  up: (button) => commands.mouseButton('up', button),
  wheel: (down) => commands.mouseWheel(down),
  /** Unlike the others, it waits until its target is there and at rest. */
  async doubleClick(target) {
    await userEvent.hover(target)
    await commands.doubleClick(onPage(target))
  },
  async click(target, button) {
    await mouse.move(target)
    await mouse.down(button)
    await mouse.up(button)
  },
}

/** A real finger. */
export const finger = {
  down: (target) => commands.touch('down', onPage(target)),
  move: (target) => commands.touch('move', onPage(target)),
  up: () => commands.touch('up'),
  async tap(target) {
    await finger.down(target)
    await finger.up()
  },
}
