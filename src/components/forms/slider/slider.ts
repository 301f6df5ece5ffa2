import { aList, reactive } from '../../../core/kinds.js'
import { inject } from '../../../core/reactive/context.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import { build } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import { anOrientation } from '../../../dom/kinds.js'
import type { CommonProps, Listeners } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import { dragThumbs } from '../../../headless/entry/slider-drag.js'
import { Slider, type SliderOptions, type SliderValue } from '../../../headless/entry/slider.js'
import { nearestStep } from '../../../headless/entry/steps.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import type { FormEntryProps } from '../../../headless/field/form-inputs.js'
import * as en from '../../../i18n/english/index.js'
import { numberFormat } from '../../../i18n/intl.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { localeKey } from '../../../i18n/locale.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { markLabels, marksOn, placeOf, type SliderMark, ticks } from './slider-marks.js'
import { sliderRecipe } from './slider.recipe.js'

/**
 * `class`, `css`, `style` and `data-*` go on the root. All other props go on the range input, or
 * with two thumbs on their group.
 */
export interface SliderProps<T extends SliderValue = number>
  extends
    CommonProps,
    Omit<Listeners<HTMLElement>, 'onChange'>,
    SliderOptions<T>,
    ControlStates,
    FormEntryProps {
  /** Points on the track: numbers, or `{ value, label }`. */
  marks?: Reactive<readonly (number | SliderMark)[] | undefined>
  /** How the value is written in the scope's locale, such as `{ style: 'percent' }`. */
  formatOptions?: Reactive<Intl.NumberFormatOptions | undefined>
  /** Writes the value in words of your own, in place of `formatOptions`. */
  valueFormat?: (value: number) => string
  /**
   * Whether the value is shown beside the track. Screen readers always hear it.
   * @default true
   */
  showValue?: Reactive<boolean | undefined>
  /** The names of two thumbs. By default "Minimum" and "Maximum". */
  thumbLabels?: Reactive<readonly [lower: string, upper: string] | undefined>
  /**
   * The size of the thumb, the track and the texts.
   * @default 'normal'
   */
  size?: SizeOf<typeof sliderRecipe>
  /**
   * The colour scheme of the thumb and the filled part of the track.
   * @default 'primary'
   */
  color?: Look['color']
}

type AnySliderProps = SliderProps<SliderValue>

function formatter({ valueFormat, formatOptions }: AnySliderProps): (value: number) => string {
  if (valueFormat) return valueFormat
  const locale = inject(localeKey)
  // Intl's own three decimals would give small steps all the same text.
  return (value) =>
    numberFormat(locale.current, read(formatOptions) ?? { maximumFractionDigits: 20 }).format(value)
}

function thumbNames({ thumbLabels }: AnySliderProps): (thumb: number) => string {
  const lower = kitText('lowerThumb', en.lowerThumb)
  const upper = kitText('upperThumb', en.upperThumb)
  return (thumb) => read(thumbLabels)?.[thumb] ?? (thumb === 0 ? lower() : upper())
}

/** Values from all along the track, among whose texts is the widest. */
function samplesOf(slider: Slider): number[] {
  const steps = slider.steps.current
  const { min, max, step } = steps
  const tenths = Array.from({ length: 11 }, (_, index) => min + ((max - min) * index) / 10)
  return [...tenths, min + step, max - step].map((value) => nearestStep(value, steps))
}

/** Picks a number on a track. With a pair as its `value`, it picks a range. */
export function slider(props?: SliderProps): HTMLDivElement
/** Picks a range on a track, with two thumbs. */
export function slider(props: SliderProps<[number, number]>): HTMLDivElement
export function slider(given: SliderProps | SliderProps<[number, number]> = {}): HTMLDivElement {
  checkControl('slider', given, {}, { marks: reactive(aList), orientation: anOrientation })
  const props = given as AnySliderProps
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const { min, max, step, largeStep, orientation, onChangeEnd, ...more } = others
  const { marks, formatOptions, valueFormat, showValue, thumbLabels, ...rest } = more
  const [outerProps, { size, color, name, form, ...labelledProps }] = splitRootProps(rest)
  const part = sliderRecipe({ size, color })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const scale = { min, max, step, largeStep, orientation }
  const state = new Slider(control, { value, onChange, onChangeEnd, ...scale })
  const isRange = state.count > 1
  const shownMarks = marksOn(state, marks)
  const format = formatter({ valueFormat, formatOptions })
  const nameOf = thumbNames({ thumbLabels })
  const axis = (): string => (state.isVertical() ? 'vertical' : 'horizontal')
  const written = (values: number[]): string => values.map(format).join(' – ')

  function spoken(number: number): string {
    const label = shownMarks.current.find((mark) => mark.value === number)?.label
    const text = format(number)
    return label && label !== text ? `${text}, ${label}` : text
  }

  function inputOf(thumb: number): HTMLInputElement {
    const inGroup = {
      disabled: control.disabled,
      'aria-label': () => nameOf(thumb),
      'aria-readonly': () => control.readOnly() || undefined,
      'aria-invalid': () => control.invalid() || undefined,
    }
    return h.input({
      type: 'range',
      name,
      form,
      'aria-orientation': axis,
      'aria-valuetext': () => spoken(state.at(thumb)),
      ...(isRange && inGroup),
      ...part('input'),
    })
  }

  function output(): HTMLElement {
    const samples = (): string[] =>
      samplesOf(state).map((sample) => written(isRange ? [sample, sample] : [sample]))
    return h.span(
      { ...part('output'), 'aria-hidden': true, 'data-samples': () => samples().join('\n') },
      () => written(state.thumbs.current),
    )
  }

  const first = inputOf(0)
  const inputs = isRange ? [first, inputOf(1)] : [first]
  inputs.forEach((input, thumb) => state.attachInput(thumb, input))
  const thumbs = inputs.map((input, thumb) =>
    h.span({ ...part('thumb'), style: { '--at': () => placeOf(state, state.at(thumb)) } }, input),
  )
  const range = h.span({
    ...part('range'),
    style: {
      '--from': () => (isRange ? placeOf(state, state.at(0)) : 'var(--overhang)'),
      '--at': () => placeOf(state, state.at(state.count - 1)),
    },
  })
  const track = h.div(part('track'), range, () => ticks(state, shownMarks.current, part), thumbs)
  const area = h.div({ ...part('area'), role: isRange ? 'group' : undefined }, track, () =>
    markLabels(state, shownMarks.current, part),
  )

  const held = dragThumbs(state, { area, track, thumbs })
  thumbs.forEach((element, thumb) => build(element, [{ 'data-dragging': () => held() === thumb }]))
  control.attach(build(isRange ? area : first, [labelledProps]), { value: state.value })
  if (isRange) control.validateWith(first)

  return h.div(
    {
      ...stateAttributes(control),
      'data-orientation': axis,
      ...rootProps(part('root'), outerProps),
    },
    area,
    renderIf(() => read(showValue) ?? true, output),
  )
}
