import { aList, reactive } from '../../../core/kinds.js'
import { derived, type Reactive, read } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { checkControl } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import { render, renderIf } from '../../../dom/regions/render.js'
import { colorInput, type ColorInputOptions } from '../../../headless/color/color-input.js'
import { colorMix } from '../../../headless/color/color-mix.js'
import { fieldPopup } from '../../../headless/entry/field-popup.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import { formInputs } from '../../../headless/field/form-inputs.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { focusFromFrame } from '../frame-focus.js'
import { textBox, type TextBoxProps } from '../text-box.js'
import { colorFieldRecipe } from './color-field.recipe.js'
import { areaView, channelView } from './mixer.js'
import { checkedSwatches, type ColorSwatch, swatchGroup } from './swatches.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface ColorFieldProps extends TextBoxProps, ColorInputOptions, ControlStates {
  /** Ready colours, which the picker offers below its sliders. */
  swatches?: Reactive<readonly ColorSwatch[] | undefined>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof colorFieldRecipe>
}

/** A field for a colour that is typed or picked. Its value is such as `'#3a4fd7'`, or `null`. */
export function colorField(props: ColorFieldProps = {}): HTMLDivElement {
  checkControl('colorField', props, {}, { swatches: reactive(aList) })
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const [frameProps, { alpha, swatches, size, name, ...inputProps }] = splitRootProps(others)
  const part = colorFieldRecipe({ size })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const input = textBox({ autocapitalize: 'none', ...inputProps, ...part('input') })
  const color = colorInput(control, input, props)
  const ready = derived(() => checkedSwatches(read(swatches) ?? []))
  untracked(() => ready.current)

  const trigger = h.button({
    ...part('trigger'),
    type: 'button',
    disabled: () => !control.editable(),
    'aria-label': kitText('chooseColor', en.chooseColor),
    'data-empty': () => !color.current(),
    style: { '--color': color.current },
  })
  const frame = h.div(
    {
      ...stateAttributes(control),
      ...rootProps(part('root'), frameProps),
      onMouseDown: focusFromFrame,
    },
    trigger,
    input,
    formInputs(control, { name, form: props.form, values: () => color.current() ?? '' }),
  )

  fieldPopup({ control, frame, trigger }, () => {
    // Without a slider for it, the picker could never make a typed colour opaque again.
    const shown = (): string | null => color.current()?.slice(0, read(alpha) ? 9 : 7) ?? null
    const mix = colorMix(shown, color.set)
    return h.div(
      part('panel'),
      areaView(part, mix),
      channelView(part, mix, control, 'hue'),
      renderIf(alpha, () => channelView(part, mix, control, 'alpha')),
      render(ready, (list) => swatchGroup(part, list, color)),
    )
  })
  return frame
}
