import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { colorArea } from '../../../headless/color/color-area.js'
import { type ColorMix, hexOfHsba, type Hsba } from '../../../headless/color/color-mix.js'
import { dragThumbs } from '../../../headless/entry/slider-drag.js'
import { Slider } from '../../../headless/entry/slider.js'
import type { Control } from '../../../headless/field/control.js'
import * as en from '../../../i18n/english/index.js'
import { formatNumber, formatPercent } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Parts } from '../../../styling/recipe.js'

type MixerParts = Parts<'area' | 'channel' | 'track' | 'thumb' | 'range'>

const DEGREES = { style: 'unit', unit: 'degree', unitDisplay: 'long' } as const

const opaque = (mix: ColorMix): string => hexOfHsba({ ...mix.current(), alpha: 100 })
const pureHue = (mix: ColorMix): string => `hsl(${mix.current().hue} 100% 50%)`

function rangeInput(
  part: MixerParts,
  mix: ColorMix,
  channel: keyof Hsba,
  label: () => string,
): HTMLInputElement {
  const amount = (): number => Math.round(mix.current()[channel])
  return h.input({
    ...part('range'),
    type: 'range',
    'aria-label': label,
    'aria-valuetext':
      channel === 'hue' ? formatNumber(amount, DEGREES) : formatPercent(() => amount() / 100),
  })
}

/** The plane of saturation and brightness. */
export function areaView(part: MixerParts, mix: ColorMix): Child {
  const inputs = {
    saturation: rangeInput(part, mix, 'saturation', kitText('colorSaturation', en.colorSaturation)),
    brightness: rangeInput(part, mix, 'brightness', kitText('colorBrightness', en.colorBrightness)),
  }
  const style = {
    '--hue': () => pureHue(mix),
    '--color': () => opaque(mix),
    '--x': () => `${mix.current().saturation}%`,
    '--y': () => `${mix.current().brightness}%`,
  }
  return h.div(
    { ...part('area'), style, ref: (area) => colorArea(area, inputs, mix) },
    h.div(part('thumb'), inputs.saturation, inputs.brightness),
  )
}

/** The slider of the hue or of the opacity. */
export function channelView(
  part: MixerParts,
  mix: ColorMix,
  control: Control,
  channel: 'hue' | 'alpha',
): Child {
  const isHue = channel === 'hue'
  const slider = new Slider(control, {
    max: isHue ? 360 : 100,
    largeStep: 10,
    value: () => Math.round(mix.current()[channel]),
    onChange: (amount) => mix.change({ [channel]: amount }),
  })
  const label = isHue ? kitText('colorHue', en.colorHue) : kitText('colorOpacity', en.colorOpacity)
  const input = rangeInput(part, mix, channel, label)
  const thumb = h.div(part('thumb'), input)
  const track = h.div(part('track'), thumb)
  const style = {
    '--color': () => (isHue ? pureHue(mix) : opaque(mix)),
    '--x': () => `${slider.fractionOf(slider.at(0)) * 100}%`,
  }
  const area = h.div({ ...part('channel'), 'data-channel': channel, style }, track)
  slider.attachInput(0, input)
  dragThumbs(slider, { area, track, thumbs: [thumb] })
  return area
}
