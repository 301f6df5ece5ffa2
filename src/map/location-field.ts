import { MapPin, X } from 'lucide'
import { icon } from '../components/content/icon/icon.js'
import { splitRootProps, stateAttributes } from '../components/forms/control-props.js'
import { rootProps } from '../components/shared/root-props.js'
import { batch, Signal } from '../core/reactive/graph.js'
import { derived, watchChanges } from '../core/reactive/readable.js'
import { untracked } from '../core/reactive/tracking.js'
import { checkControl } from '../dom/check-props.js'
import { h } from '../dom/h.js'
import { renderIf } from '../dom/regions/render.js'
import { Control } from '../headless/field/control.js'
import { formInputs } from '../headless/field/form-inputs.js'
import { controlValue } from '../headless/field/value.js'
import { isComposing } from '../headless/keys.js'
import * as en from '../i18n/english/index.js'
import { kitText } from '../i18n/kit-texts.js'
import { checkedPlace, type Coordinates, parsePlace, placeText } from './coordinates.js'
import { locationFieldRecipe } from './location-field.recipe.js'
import { mapArea } from './map-area.js'
import type { LocationFieldProps } from './props.js'

const EXAMPLE = '48.8584, 2.2945'

function checkView({ center, zoom = 0, minZoom = 0, maxZoom = 19 }: LocationFieldProps): void {
  checkedPlace('center', center)
  if (zoom >= 0 && minZoom >= 0 && maxZoom >= minZoom) return
  throw new RangeError(
    `The zooms of a locationField are 0 or more and in order, not ${zoom} in ${minZoom} to ${maxZoom}.`,
  )
}

/** A field for a place, which is picked on a map or typed as coordinates. */
export function locationField(props: LocationFieldProps = {}): HTMLDivElement {
  checkControl('locationField', props)
  const { id, value: given, onChange, disabled, readOnly, required, messages, ...others } = props
  const { tiles, geoJson, attribution, center, zoom, minZoom, maxZoom, ...rest } = others
  const [frameProps, { name, form, size, color, ...inputProps }] = splitRootProps(rest)
  checkView(props)
  const part = locationFieldRecipe({ size, color })
  const control = new Control(props)
  const value = controlValue<Coordinates | null>(props, null)
  const checked = derived(() => checkedPlace('value', value.current))
  const place = (): Coordinates | null => checked.current
  untracked(place) // Throws now, to the caller that made the mistake.
  const unreadable = kitText('unreadableCoordinates', en.unreadableCoordinates)

  /** Text that is not the value yet. The map would jump about if each keystroke were taken. */
  const draft = new Signal<{ text: string; isRefused?: boolean } | undefined>(undefined)
  const text = (): string => draft.get()?.text ?? placeText(place())
  watchChanges(place, () => draft.set(undefined))

  function change(next: Coordinates | null): void {
    batch(() => {
      draft.set(undefined)
      if (placeText(next) !== placeText(place())) value.change(next)
    })
  }

  function commit(): void {
    if (!draft.value) return
    const typed = draft.value.text
    const next = typed.trim() ? parsePlace(typed) : null
    if (next === undefined) draft.set({ text: typed, isRefused: true })
    else change(next)
  }

  const input = h.input({
    placeholder: kitText('coordinatesPlaceholder', en.coordinatesPlaceholder),
    ...inputProps,
    ...part('input'),
    form,
    autocomplete: 'off',
    spellcheck: false,
    value: text,
    onInput: () => draft.set({ text: input.value }),
    onBlur: commit,
    onKeyDown: (event) => event.key === 'Enter' && !isComposing(event) && commit(),
  })
  control.attach(input, {
    value,
    isEmpty: () => place() === null,
    error: () => (draft.get()?.isRefused ? unreadable()(EXAMPLE) : undefined),
    onReset: () => draft.set(undefined),
  })

  function clear(): void {
    input.focus() // The button is about to go.
    change(null)
  }
  const clearButton = (): HTMLElement =>
    h.button(
      {
        ...part('clear'),
        type: 'button',
        'aria-label': kitText('clear', en.clear),
        onClick: clear,
      },
      icon(part('icon'), X),
    )

  const root = h.div(
    { ...stateAttributes(control), ...rootProps(part('root'), frameProps) },
    h.div(
      part('entry'),
      icon(part('icon'), MapPin),
      input,
      renderIf(() => control.editable() && text(), clearButton),
    ),
    mapArea({ part, props, control, place, change }),
    formInputs(control, { name, form, values: () => placeText(place()).replace(' ', '') }),
  )
  control.include(root)
  return root
}
