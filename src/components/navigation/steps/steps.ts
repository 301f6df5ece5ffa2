import { Check, X } from 'lucide'
import { aList, aNumber, oneOf, reactive } from '../../../core/kinds.js'
import { type Reactive, read, type Readable } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation, someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderNotNull } from '../../../dom/regions/render.js'
import { controlValue, type ValueProps } from '../../../headless/field/value.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import * as en from '../../../i18n/english/index.js'
import { formatNumber } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { renderPlaces } from '../../shared/render-places.js'
import { rootProps } from '../../shared/root-props.js'
import { stepsRecipe } from './steps.recipe.js'

/** One step. */
export interface StepItem {
  /** The step's name, shown beside its number. */
  label: Child
  /** A line under the label. */
  description?: Child
  /** An icon in place of its number. */
  icon?: IconNode
  /**
   * Marks it as one that the user has to go back to.
   * @default false
   */
  invalid?: Reactive<boolean | undefined>
}

/** The value is the index of the present step. At the number of steps, all are done. */
export interface StepsProps
  extends Omit<HtmlProps<HTMLOListElement>, 'onChange'>, ValueProps<number> {
  /** The steps, in order. */
  items: Reactive<readonly StepItem[]>
  /**
   * Which steps the user can go to by pressing them.
   * @default 'none'
   */
  selectable?: 'none' | 'done' | 'all'
  /**
   * Whether the steps lie in a row or a column. Below `md` a row shows only the present label.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /**
   * The size of the signs and the text.
   * @default 'normal'
   */
  size?: SizeOf<typeof stepsRecipe>
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
}

/** Shows how far a task of several steps has come. */
export function steps(given: StepsProps): HTMLOListElement {
  checkProps(
    'steps',
    given,
    { items: reactive(aList) },
    {
      value: reactive(aNumber),
      selectable: oneOf('none', 'done', 'all'),
      orientation: anOrientation,
    },
  )
  const { items, value, onChange, selectable = 'none', orientation, size, color, ...props } = given
  const part = stepsRecipe({ size, color })
  const present = controlValue({ value, onChange }, 0)
  const doneText = kitText('stepDone', en.stepDone)
  const invalidText = kitText('stepInvalid', en.stepInvalid)

  function step(item: Readable<StepItem>, index: number): Child {
    const isDone = (): boolean => index < present.current
    const isCurrent = (): boolean => index === present.current
    const isInvalid = (): boolean => Boolean(read(item.current.invalid))
    const current = (): string | undefined => (isCurrent() ? 'step' : undefined)

    function sign(): Child {
      if (isInvalid()) return icon({ ...part('icon'), label: invalidText }, X)
      if (isDone()) return icon({ ...part('icon'), label: doneText }, Check)
      const picture = item.current.icon
      return picture ? icon(part('icon'), picture) : formatNumber(index + 1)
    }

    const content = [
      h.span(part('sign'), sign),
      h.span(
        part('texts'),
        h.span(part('label'), () => item.current.label),
        renderNotNull(
          () => item.current.description,
          (description) => h.span(part('description'), description),
        ),
      ),
    ]
    const pressable = (): Child =>
      h.button(
        {
          ...part('trigger'),
          type: 'button',
          'aria-current': current,
          disabled: () => selectable === 'done' && index > present.current,
          onClick: () => isCurrent() || present.change(index),
        },
        content,
      )
    return h.li(
      {
        ...part('step'),
        'aria-current': current,
        'data-state': () => (isDone() ? 'done' : isCurrent() ? 'current' : 'upcoming'),
        'data-invalid': isInvalid,
      },
      selectable === 'none' ? h.div(part('trigger'), content) : pressable(),
    )
  }

  return h.ol(
    {
      role: 'list',
      'aria-label': kitText('stepsLabel', en.stepsLabel),
      'data-orientation': () => read(orientation) ?? 'horizontal',
      ...rootProps(part('root'), props),
    },
    renderPlaces(checkedItems('steps', items, { label: someContent }), step),
  )
}
