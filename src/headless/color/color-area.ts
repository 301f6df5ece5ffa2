import { Signal } from '../../core/reactive/graph.js'
import { build } from '../../dom/element.js'
import { listen } from '../../dom/events.js'
import { isShortcut } from '../entry/keys.js'
import { clamp } from '../entry/steps.js'
import { isRightToLeft } from '../direction.js'
import type { ColorMix } from './color-mix.js'

type Axis = 'saturation' | 'brightness'

/** The axis that a key moves along, and how far. */
function moveOf({ key, shiftKey }: KeyboardEvent, right: number): [Axis, number] | undefined {
  const step = shiftKey ? 10 : 1
  const moves: Record<string, [Axis, number]> = {
    ArrowRight: ['saturation', step * right],
    ArrowLeft: ['saturation', -step * right],
    Home: ['saturation', -100],
    End: ['saturation', 100],
    ArrowUp: ['brightness', step],
    ArrowDown: ['brightness', -step],
    PageUp: ['brightness', 10],
    PageDown: ['brightness', -10],
  }
  return moves[key]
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
  let pointer: number | undefined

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
    const move = moveOf(event, isRightToLeft(area) ? -1 : 1)
    if (!move || isShortcut(event)) return
    const [axis, distance] = move
    event.preventDefault()
    mix.change({ [axis]: clamp(Math.round(mix.current()[axis]) + distance, 0, 100) })
    inputs[axis].focus({ preventScroll: true })
  })

  function follow({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId !== pointer) return
    const { left, right, bottom, width, height } = area.getBoundingClientRect()
    const along = isRightToLeft(area) ? right - clientX : clientX - left
    mix.change({
      saturation: clamp((along / width) * 100, 0, 100),
      brightness: clamp(((bottom - clientY) / height) * 100, 0, 100),
    })
  }

  listen(area, 'pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return
    pointer = event.pointerId
    // An event that a script has made has no pointer to capture.
    if (event.isTrusted) area.setPointerCapture(pointer)
    inputs[lastAxis.value].focus({ preventScroll: true, focusVisible: false })
    follow(event)
  })
  listen(area, 'pointermove', follow)
  for (const type of ['pointerup', 'pointercancel'] as const) {
    listen(area, type, ({ pointerId }) => pointerId === pointer && (pointer = undefined))
  }
  // The browser would take the focus from the thumb again.
  listen(area, 'mousedown', (event) => event.preventDefault())
}
