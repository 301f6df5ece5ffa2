import { derived, type Reactive, read, type Readable } from '../../../core/reactive/readable.js'
import { h } from '../../../dom/h.js'
import type { Slider } from '../../../headless/entry/slider.js'
import type { Parts } from '../../../styling/recipe.js'

/** A point on a slider's track. A click on its label goes there. */
export interface SliderMark {
  /** Where it lies, between the slider's `min` and `max`. */
  value: number
  /** Shown by the track, and read out with the value. */
  label?: string
}

/** A value's place on the track, for the `--at` of a part. */
export function placeOf(slider: Slider, value: number): string {
  return `${slider.fractionOf(value) * 100}%`
}

/** The marks that lie on the track. */
export function marksOn(
  slider: Slider,
  marks: Reactive<readonly (number | SliderMark)[] | undefined>,
): Readable<SliderMark[]> {
  return derived(() => {
    const { min, max } = slider.steps.current
    return (read(marks) ?? [])
      .map((mark) => (typeof mark === 'number' ? { value: mark } : mark))
      .filter(({ value }) => value >= min && value <= max)
  })
}

function edgeOf(slider: Slider, value: number): 'min' | 'max' | undefined {
  const { min, max } = slider.steps.current
  if (value === min) return 'min'
  return value === max ? 'max' : undefined
}

/** The share of the track that a label can take: half the way to its neighbours, and no more. */
function roomOf(slider: Slider, value: number, labelled: SliderMark[]): number {
  const at = slider.fractionOf(value)
  const gaps = labelled
    .filter((other) => other.value !== value)
    .map((other) => Math.abs(slider.fractionOf(other.value) - at))
  if (edgeOf(slider, value)) return Math.min(2, ...gaps) / 2
  return Math.min(2 * at, 2 * (1 - at), ...gaps)
}

/** The dots on the track. Its ends need none. */
export function ticks(slider: Slider, marks: SliderMark[], part: Parts<'tick'>): Node[] {
  const isFilled = (value: number): boolean =>
    value <= slider.at(slider.count - 1) && (slider.count === 1 || value >= slider.at(0))
  return marks
    .filter(({ value }) => !edgeOf(slider, value))
    .map(({ value }) =>
      h.span({
        ...part('tick'),
        'data-filled': () => isFilled(value),
        style: { '--at': placeOf(slider, value) },
      }),
    )
}

/** The labels by the track. Screen readers hear them as a part of the value. */
export function markLabels(
  slider: Slider,
  marks: SliderMark[],
  part: Parts<'marks' | 'mark'>,
): Node | undefined {
  const labelled = marks.filter(({ label }) => label)
  const labels = labelled.map(({ value, label }) =>
    h.span(
      {
        ...part('mark'),
        'data-value': value,
        'data-edge': edgeOf(slider, value),
        style: { '--at': placeOf(slider, value), '--room': roomOf(slider, value, labelled) },
      },
      h.bdi(label),
    ),
  )
  return labels.length > 0 ? h.div({ ...part('marks'), 'aria-hidden': true }, labels) : undefined
}
