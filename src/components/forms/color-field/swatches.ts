import { Check } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import { radioAfterKey } from '../../../headless/choice/radio-keys.js'
import { channelsOf, checkedColor } from '../../../headless/color/css-color.js'
import type { TypedValue } from '../../../headless/entry/typed-value.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Parts } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'

/** A ready colour: any CSS colour, with a name for screen readers if its own says little. */
export type ColorSwatch =
  | string
  | {
      /** Any CSS colour. */
      color: string
      /** What screen readers call it. */
      label: string
    }

interface Swatch {
  hex: string
  label: string
}

/** Reads the app's swatches, and throws for one that is no colour. */
export function checkedSwatches(swatches: readonly ColorSwatch[]): Swatch[] {
  return swatches.map((given) => {
    const { color, label } = typeof given === 'string' ? { color: given, label: given } : given
    return { hex: checkedColor(color, 'a swatch'), label }
  })
}

function isLight(hex: string): boolean {
  const [red, green, blue, alpha] = channelsOf(hex)
  return (0.3 * red + 0.59 * green + 0.11 * blue) * alpha + (1 - alpha) > 0.55
}

/** A radio group of ready colours. They are buttons, which a form around them does not submit. */
export function swatchGroup(
  part: Parts<'swatches' | 'swatch'>,
  swatches: readonly Swatch[],
  color: TypedValue<string>,
): Child {
  const checked = (): number => swatches.findIndex(({ hex }) => hex === color.current())

  function onKeyDown(event: KeyboardEvent): void {
    const next = radioAfterKey(event, radios)
    if (!next) return
    event.preventDefault()
    next.focus()
    next.click()
  }

  const radios = swatches.map(({ hex, label }, index) =>
    h.button(
      {
        ...part('swatch'),
        type: 'button',
        role: 'radio',
        title: label,
        tabIndex: () => (index === Math.max(checked(), 0) ? 0 : -1),
        'aria-label': label,
        'aria-checked': () => index === checked(),
        'data-light': isLight(hex),
        style: { '--color': hex },
        onClick: () => color.set(hex),
        onKeyDown,
      },
      renderIf(
        () => index === checked(),
        () => icon(Check),
      ),
    ),
  )
  const name = kitText('colorSwatches', en.colorSwatches)
  return (
    radios.length > 0 &&
    h.div({ ...part('swatches'), role: 'radiogroup', 'aria-label': name }, radios)
  )
}
