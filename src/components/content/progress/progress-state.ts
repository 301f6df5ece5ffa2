import { clamp } from '../../../core/clamp.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import type { HtmlProps } from '../../../dom/props.js'
import * as en from '../../../i18n/english/index.js'
import { formatPercent } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look } from '../../../styling/recipe.js'

/** What a bar and a ring both take. */
export interface ProgressValueProps extends HtmlProps<HTMLDivElement> {
  /** How much is done, from 0 to `max`. Without a number it shows only that work is under way. */
  value?: Reactive<number | null | undefined>
  /**
   * The value at which all is done.
   * @default 100
   */
  max?: Reactive<number | undefined>
  /** The value in words, such as "3 of 8 files". Default: a percentage. */
  valueText?: Reactive<string | undefined>
  /**
   * Shows the value's text, which screen readers get in any case.
   * @default false
   */
  showValue?: Reactive<boolean | undefined>
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
}

interface ProgressState {
  /** The root's props, with the caller's on top. It sets `--tinct-progress` from 0 to 1. */
  root: HtmlProps<HTMLDivElement>
  text: () => string
}

/** The role, the values and the text of a bar or a ring. */
export function progressState(
  { value, max, valueText, ...props }: Omit<ProgressValueProps, 'showValue' | 'color'>,
  label: Reactive<string | undefined>,
): ProgressState {
  function whole(): number {
    const most = read(max) ?? 100
    if (most >= 0 && Number.isFinite(most)) return most
    throw new RangeError(`The max of a progress is a number from 0 up, not ${most}.`)
  }

  function done(): number | undefined {
    const number = read(value) ?? NaN
    return Number.isNaN(number) ? undefined : clamp(number, 0, whole())
  }

  function fraction(): number | undefined {
    const number = done()
    if (number === undefined) return undefined
    return whole() === 0 ? 1 : number / whole()
  }

  untracked(whole) // Throws now, to the caller that made the mistake.

  // Only the end says 100%.
  const percent = formatPercent(() => {
    const share = fraction()
    return share === undefined || share === 1 ? share : Math.min(share, 0.99)
  })
  const text = (): string => read(valueText) ?? percent.current
  const usualLabel = kitText('progressLabel', en.progressLabel)
  const root: HtmlProps<HTMLDivElement> = {
    role: 'progressbar',
    'aria-label': () => read(label) ?? usualLabel(),
    'aria-valuemin': 0,
    'aria-valuemax': whole,
    'aria-valuenow': done,
    'aria-valuetext': () => text() || undefined,
    'data-indeterminate': () => done() === undefined,
    ...props,
    style: { '--tinct-progress': fraction, ...props.style },
  }
  return { root, text }
}
