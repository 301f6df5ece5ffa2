import { clamp } from '../../core/clamp.js'
import { effect } from '../../core/reactive/effect.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { listen } from '../../dom/events.js'
import type { Control } from '../field/control.js'
import { type ControlValue, controlValue, type ValueProps } from '../field/value.js'
import { isRightToLeft } from '../direction.js'
import { isShortcut } from '../keys.js'
import { checkSteps, isOnStep, nearestStep, stepFrom, type Steps, stepsIn } from './steps.js'

/** One number for one thumb, or a lower and an upper one for two. */
export type SliderValue = number | [number, number]

/** The value and the scale of a slider. */
export interface SliderOptions<T extends SliderValue> extends ValueProps<T> {
  /**
   * The value at the start of the track.
   * @default 0
   */
  min?: Reactive<number | undefined>
  /**
   * The value at the end of the track.
   * @default 100
   */
  max?: Reactive<number | undefined>
  /**
   * The distance between two values, counted from `min`.
   * @default 1
   */
  step?: Reactive<number | undefined>
  /** How far Page Up, Page Down and an arrow with Shift go. By default a tenth of the track. */
  largeStep?: Reactive<number | undefined>
  /**
   * A vertical slider has its `min` at the bottom.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /** Called when the user lets go of the pointer or key, if the value has changed. */
  onChangeEnd?: (value: T) => unknown
}

function stepsOf(options: SliderOptions<SliderValue>): Steps {
  const [min, max] = [read(options.min) ?? 0, read(options.max) ?? 100]
  if (!Number.isFinite(max - min)) {
    throw new RangeError(`slider needs a finite min and max, but got ${min} and ${max}.`)
  }
  return checkSteps('slider', { min, max, step: read(options.step) ?? 1 })
}

function numbersOf(value: SliderValue): number[] {
  const numbers = [value].flat()
  if (numbers.length === (Array.isArray(value) ? 2 : 1) && numbers.every(Number.isFinite)) {
    return numbers
  }
  throw new TypeError(`slider needs a number or a pair of numbers, but got ${String(value)}.`)
}

/** The values of a slider's thumbs, and their keys. */
export class Slider {
  readonly control: Control
  readonly value: ControlValue<SliderValue>
  readonly steps: Readable<Steps>
  /** Where the thumbs are: in order and on the track, whatever the app has stored. */
  readonly thumbs: Readable<number[]>
  /** How many thumbs there are, which the first value decides. */
  readonly count: number
  private readonly options: SliderOptions<SliderValue>
  private readonly inputs: HTMLInputElement[] = []
  /** The thumbs before and after the moves that `onChangeEnd` has yet to hear of. */
  private gesture: { from: number[]; to: SliderValue } | undefined

  constructor(control: Control, options: SliderOptions<SliderValue>) {
    this.control = control
    this.options = options
    this.steps = derived(() => stepsOf(options))
    this.value = controlValue(options, untracked(() => this.steps.current).min)
    this.thumbs = derived(() => {
      const { min, max } = this.steps.current
      const numbers = numbersOf(this.value.current)
      return numbers.map((number) => clamp(number, min, max)).sort((a, b) => a - b)
    })
    this.count = untracked(() => this.thumbs.current.length)
  }

  readonly isVertical = (): boolean => read(this.options.orientation) === 'vertical'

  /** The value of one thumb. */
  at(thumb: number): number {
    return this.thumbs.current[thumb] ?? this.steps.current.max
  }

  /** How far along the track a value lies, from 0 to 1. */
  fractionOf(value: number): number {
    const { min, max } = this.steps.current
    return max > min ? (value - min) / (max - min) : 0
  }

  /** Moves a thumb for the user, as far as the track and the other thumb let it. */
  move(thumb: number, wanted: number): void {
    const from = this.thumbs.current
    const next = clamp(wanted, ...this.roomOf(thumb))
    if (!this.control.editable() || next === from[thumb]) return
    const pair: SliderValue = thumb === 0 ? [next, this.at(1)] : [this.at(0), next]
    const to = this.count === 1 ? next : pair
    this.gesture = { from: this.gesture?.from ?? from, to }
    this.value.change(to)
  }

  /** Says that the user has let go. */
  finish(): void {
    const { gesture } = this
    this.gesture = undefined
    if (gesture && String(gesture.from) !== String(gesture.to)) {
      this.options.onChangeEnd?.(gesture.to)
    }
  }

  /** Gives a thumb the focus, with no ring: it is for a pointer that has taken hold of it. */
  focus(thumb: number): void {
    this.inputs[thumb]?.focus({ preventScroll: true, focusVisible: false })
  }

  /** Makes a range input the thumb that keys, screen readers and forms deal with. */
  attachInput(thumb: number, input: HTMLInputElement): void {
    this.inputs[thumb] = input
    effect(() => this.show(thumb, input))
    listen(input, 'keydown', (event) => {
      const next = isShortcut(event) ? undefined : this.afterKey(event, thumb, input)
      if (next === undefined) return
      event.preventDefault()
      this.move(thumb, next)
    })
    for (const type of ['keyup', 'blur']) listen(input, type, () => this.finish())
    // A screen reader on a touch screen sends no keys: it changes the input itself.
    listen(input, 'input', () => {
      const [steps, present, asked] = [this.steps.current, this.at(thumb), input.valueAsNumber]
      const nearest = nearestStep(asked, steps)
      const way = Math.sign(asked - present)
      const goesThatWay = Math.sign(nearest - present) === way
      if (way) this.move(thumb, goesThatWay ? nearest : stepFrom(present, way, steps))
      this.finish()
      this.show(thumb, input)
    })
  }

  private roomOf(thumb: number): [min: number, max: number] {
    const { min, max } = this.steps.current
    return [this.thumbs.current[thumb - 1] ?? min, this.thumbs.current[thumb + 1] ?? max]
  }

  private show(thumb: number, input: HTMLInputElement): void {
    const [steps, value, [min, max]] = [this.steps.current, this.at(thumb), this.roomOf(thumb)]
    input.min = String(min)
    input.max = String(max)
    // The browser would round a value between two steps, and submit another than the store's.
    input.step = isOnStep(min, steps) && isOnStep(value, steps) ? String(steps.step) : 'any'
    input.value = String(value)
  }

  private afterKey(event: KeyboardEvent, thumb: number, input: Element): number | undefined {
    const steps = this.steps.current
    if (event.key === 'Home') return steps.min
    if (event.key === 'End') return steps.max
    const large = stepsIn(read(this.options.largeStep) ?? (steps.max - steps.min) / 10, steps)
    const up = event.shiftKey ? large : 1
    // A vertical slider's input is laid out right to left, to have its least at the bottom.
    const right = !this.isVertical() && isRightToLeft(input) ? -up : up
    const counts: Record<string, number> = {
      ArrowUp: up,
      ArrowDown: -up,
      ArrowRight: right,
      ArrowLeft: -right,
      PageUp: large,
      PageDown: -large,
    }
    const count = counts[event.key]
    return count === undefined ? undefined : stepFrom(this.at(thumb), count, steps)
  }
}
