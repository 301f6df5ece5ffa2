import { Signal } from '../../core/reactive/graph.js'
import { listen } from '../../dom/events.js'
import { isRightToLeft } from '../direction.js'
import { followPointer } from '../follow-pointer.js'
import type { Slider } from './slider.js'
import { nearestStep } from './steps.js'

/** The elements of a slider that a pointer deals with. */
export interface SliderElements {
  /** Takes presses. It holds the others, and any marks, which carry their `data-value`. */
  area: HTMLElement
  /** Reaches from `min` to `max`. */
  track: HTMLElement
  thumbs: readonly HTMLElement[]
}

interface Drag {
  /** From the pointer to the middle of the thumb that it holds, so that the thumb does not jump. */
  offset: number
  /** Where the pointer went down, until it has moved from there. */
  start: number | undefined
  /** Whether the thumbs lie on each other. The first move then says which one is meant. */
  isUndecided: boolean
}

/** Lets a mouse, pen or finger move the thumbs. Returns a getter of the thumb that is held. */
export function dragThumbs(slider: Slider, elements: SliderElements): () => number | undefined {
  const { area, track, thumbs } = elements
  const held = new Signal<number | undefined>(undefined)

  function valueUnder({ clientX, clientY }: PointerEvent): number {
    const { left, right, bottom, width, height } = track.getBoundingClientRect()
    const { min, max } = slider.steps.current
    const along = isRightToLeft(track) ? right - clientX : clientX - left
    const fraction = slider.isVertical() ? (bottom - clientY) / (height || 1) : along / (width || 1)
    return min + fraction * (max - min)
  }

  function hold(thumb: number): void {
    slider.focus(thumb)
    held.set(thumb)
  }

  function press(event: PointerEvent): void {
    if (held.value !== undefined || event.button !== 0 || slider.control.disabled()) return
    const target = event.target as Element
    const start = valueUnder(event)
    const mark = target.closest<HTMLElement>('[data-value]')
    const wanted = mark && area.contains(mark) ? Number(mark.dataset.value) : start
    const [lower, upper] = [slider.at(0), slider.at(slider.count - 1)]
    const thumb = wanted > (lower + upper) / 2 ? slider.count - 1 : 0
    const isOnThumb = thumbs.some((element) => element.contains(target))

    const drag: Drag = {
      offset: (isOnThumb ? slider.at(thumb) : wanted) - start,
      start,
      isUndecided: isOnThumb && slider.count > 1 && lower === upper,
    }
    hold(thumb)
    followPointer(event, { capture: area, move: (to) => follow(to, drag), end: release })
    if (!isOnThumb) slider.move(thumb, nearestStep(wanted, slider.steps.current))
  }

  function follow(event: PointerEvent, drag: Drag): void {
    const pointed = valueUnder(event)
    if (pointed === drag.start) return
    drag.start = undefined
    const wanted = nearestStep(pointed + drag.offset, slider.steps.current)
    if (drag.isUndecided) {
      if (wanted === slider.at(0)) return
      drag.isUndecided = false
      hold(wanted > slider.at(0) ? 1 : 0)
    }
    slider.move(held.value ?? 0, wanted)
  }

  function release(): void {
    held.set(undefined)
    slider.finish()
  }

  listen(area, 'pointerdown', press)
  // The browser would take the focus from the thumb again, and select text during the drag.
  listen(area, 'mousedown', (event) => event.preventDefault())
  return () => held.get()
}
