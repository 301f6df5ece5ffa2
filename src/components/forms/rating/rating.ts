import { aNumber, reactive } from '../../../core/kinds.js'
import { Signal } from '../../../core/reactive/graph.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Attribute } from '../../../dom/props.js'
import type { ChoiceOption } from '../../../headless/choice/group.js'
import { radioGroup } from '../../../headless/choice/radio-group.js'
import type { ControlStates } from '../../../headless/field/control.js'
import type { FormEntryProps } from '../../../headless/field/form-inputs.js'
import type { ValueProps } from '../../../headless/field/value.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { groupRoot, type GroupRootProps, optionAttributes } from '../choice/group-view.js'
import { ratingRecipe } from './rating.recipe.js'
import { type StarProps, starsOf } from './stars.js'

/** The props of a rating. Its value is a number of stars, and 0 while there is no rating. */
export interface RatingProps
  extends GroupRootProps, StarProps, ValueProps<number>, ControlStates, FormEntryProps {
  /** The DOM id of the group. */
  id?: Attribute<string>
  /**
   * Whether a click on the chosen star, Backspace and Delete take the value back to 0.
   * @default true
   */
  clearable?: Reactive<boolean | undefined>
  /**
   * Stars of 16, 20 or 28 pixels.
   * @default 'normal'
   */
  size?: SizeOf<typeof ratingRecipe>
}

/** Asks for a number of stars. It shows any fraction, and the user chooses whole ones. */
export function rating(props: RatingProps = {}): HTMLDivElement {
  checkControl('rating', props, {}, { value: reactive(aNumber) })
  const { max, icon, valueFormat, clearable, ...rest } = props
  const part = ratingRecipe(props)
  const stars = starsOf({ max, icon, valueFormat }, part)
  const group = radioGroup<number>({
    ...rest,
    value: props.value ?? 0,
    items: stars.numbers,
    // The star that a fraction ends in stands for it.
    itemKey: Math.ceil,
    itemValue: (value) => (value > 0 ? String(value) : null),
  })
  const { control } = group
  const value = (): number => group.value.current ?? 0
  const hovered = new Signal<number | undefined>(undefined)
  const preview = (): number | undefined =>
    control.editable() && hovered.get() !== value() ? hovered.get() : undefined

  function clear(): void {
    if ((read(clearable) ?? true) && value() > 0) group.choose(0)
  }

  function starView(option: ChoiceOption<number>): Child {
    const number = option.item.current

    // The radio handles all but a press on the star that is chosen already.
    function onClick(event: MouseEvent): void {
      hovered.set(undefined)
      if (!option.checked()) return
      if (value() !== number) group.choose(number)
      // The second click of a double click must not undo the first.
      else if (event.detail < 2) clear()
    }

    function onKeyDown(event: KeyboardEvent): void {
      hovered.set(undefined)
      if (event.key === 'Backspace' || event.key === 'Delete') clear()
      if (event.key !== ' ' || !option.checked()) return
      event.preventDefault()
      if (value() !== number) group.choose(number)
    }

    return h.label(
      {
        ...part('item'),
        ...optionAttributes(control, option),
        onPointerEnter: (event) => event.pointerType !== 'touch' && hovered.set(number),
        onPointerLeave: () => hovered.set(undefined),
      },
      stars.view(number, () => preview() ?? value()),
      h.input({
        ...part('input'),
        'aria-label': () => stars.nameOf(option.checked() ? value() : number),
        onClick,
        onKeyDown,
        ref: option.input,
      }),
    )
  }

  const state = { 'data-preview': () => preview() !== undefined }
  return groupRoot(group, part('root'), { ...state, ...rest }, group.options(starView))
}
