import { clamp } from '../../core/clamp.js'

/** The values that a control steps through: every `step` from `min`, or from 0, and both bounds. */
export interface Steps {
  min: number
  max: number
  step: number
}

/** Passes on steps that make sense, and throws an error that names `owner` for any others. */
export function checkSteps(owner: string, steps: Steps): Steps {
  const { min, max, step } = steps
  if (!(step > 0 && Number.isFinite(step))) {
    throw new RangeError(`${owner} needs a step above 0, but got ${step}.`)
  }
  if (!(min <= max)) {
    throw new RangeError(`${owner} needs a min that is at most its max, but got ${min} and ${max}.`)
  }
  return steps
}

function decimalsOf(value: number): number {
  const [digits = '', exponent] = value.toExponential().split('e')
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100)
}

function originOf({ min }: Steps): number {
  return Number.isFinite(min) ? min : 0
}

/** Cut to the decimals that the steps have, so that three steps of 0.1 are 0.3. */
function valueAt(index: number, steps: Steps): number {
  const origin = originOf(steps)
  const decimals = Math.max(decimalsOf(origin), decimalsOf(steps.step))
  return Number((origin + index * steps.step).toFixed(decimals)) + 0
}

/** How many steps lead to a value: a whole number if it lies on one, but for rounding errors. */
function indexOf(value: number, steps: Steps): number {
  const index = (value - originOf(steps)) / steps.step
  const whole = Math.round(index)
  return Math.abs(index - whole) < 1e-9 || valueAt(whole, steps) === value ? whole : index
}

/** Whether a value lies on a step. */
export function isOnStep(value: number, steps: Steps): boolean {
  return Number.isInteger(indexOf(value, steps))
}

/** The step or bound that is nearest to a value. */
export function nearestStep(value: number, steps: Steps): number {
  const { min, max } = steps
  const nearest = clamp(valueAt(Math.round(indexOf(value, steps)), steps), min, max)
  return max - value < Math.abs(nearest - value) ? max : nearest
}

/** The value `count` steps up, or down if it is negative. From between two, the next is the first. */
export function stepFrom(value: number, count: number, steps: Steps): number {
  const index = indexOf(value, steps)
  const start = count > 0 ? Math.floor(index) : Math.ceil(index)
  return clamp(valueAt(start + count, steps), steps.min, steps.max)
}

/** How many steps a large step is: at least one. */
export function stepsIn(largeStep: number, { step }: Steps): number {
  return Math.max(1, Math.round(largeStep / step))
}
