import { clamp } from '../../core/clamp.js'
import { Signal } from '../../core/reactive/graph.js'
import { build } from '../../dom/element.js'
import { listen } from '../../dom/events.js'
import { isRightToLeft, sidewaysOf } from '../direction.js'
import { followPointer } from '../follow-pointer.js'
import { isShortcut } from '../keys.js'
import type { ColorMix } from './color-mix.js'

type Axis = 'saturation' | 'brightness'

/** The axis that a key moves along, and how far. */
function moveOf(event: KeyboardEvent): [Axis, number] | undefined {
  const step = event.shiftKey ? 10 : 1
  const way = sidewaysOf(event)
  if (way) return ['saturation', step * way]
  const moves: Record<string, [Axis, number]> = {
    Home: ['saturation', -100],
    End: ['saturation', 100],
    ArrowUp: ['brightness', step],
    ArrowDown: ['brightness', -step],
    PageUp: ['brightness', 10],
    PageDown: ['brightness', -10],
  }
  return moves[event.key]
}

/**
 * Makes `area` a plane of saturation and brightness. Its thumb holds a range input for each, which
 * share one stop for Tab: the focus goes to the one that a key changes, so that is the one read out.
 */
export function colorArea(
  area: HTMLElement,
  inputs: Record<Axis, HTMLInputElement>,
  mix: ColorMix,
): void {
  const lastAxis = new Signal<Axis>('saturation')

  for (const axis of ['saturation', 'brightness'] as const) {
    const input = inputs[axis]
    build(input, [
      {
        type: 'range',
        tabIndex: () => (lastAxis.get() === axis ? 0 : -1),
        'aria-orientation': axis === 'brightness' ? 'vertical' : undefined,
        value: () => String(Math.round(mix.current()[axis])),
        onFocus: () => lastAxis.set(axis),
        // A screen reader on a touch screen sends no keys: it changes the input itself.
        onInput: () => mix.change({ [axis]: input.valueAsNumber }),
      },
    ])
  }

  listen(area, 'keydown', (event) => {
    const move = moveOf(event)
    if (!move || isShortcut(event)) return
    const [axis, distance] = move
    event.preventDefault()
    mix.change({ [axis]: clamp(Math.round(mix.current()[axis]) + distance, 0, 100) })
    inputs[axis].focus({ preventScroll: true })
  })

  function follow({ clientX, clientY }: PointerEvent): void {
    const { left, right, bottom, width, height } = area.getBoundingClientRect()
    const along = isRightToLeft(area) ? right - clientX : clientX - left
    mix.change({
      saturation: clamp((along / width) * 100, 0, 100),
      brightness: clamp(((bottom - clientY) / height) * 100, 0, 100),
    })
  }

  listen(area, 'pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return
    inputs[lastAxis.value].focus({ preventScroll: true, focusVisible: false })
    follow(event)
    followPointer(event, { capture: area, move: follow })
  })
  // The browser would take the focus from the thumb again.
  listen(area, 'mousedown', (event) => event.preventDefault())
}
