import { type Reactive, read } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { CommonProps, HtmlProps } from '../../../dom/props.js'
import type { ChoiceGroup, ChoiceOption } from '../../../headless/choice/group.js'
import type { Control } from '../../../headless/field/control.js'
import type { Look, PartProps, Parts } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { stateAttributes } from '../control-props.js'
import { choiceContent, type MarkView, type RowParts } from './choice-row.js'
import { elementProps } from './element-props.js'
import type { ItemLabel } from './item-label.js'

/** The props of the root element of a group. */
export interface GroupRootProps extends Omit<
  HtmlProps<HTMLDivElement>,
  'id' | 'onChange' | 'role'
> {
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
}

/** How the options of a checkbox group or a radio group are shown. */
export interface GroupViewProps<T> extends GroupRootProps {
  /** Shows an item in place of its text: `(item, label) => view`. It names the option. */
  itemLabel?: ItemLabel<T>
  /** A text below an item's label, or a list of them. They are the option's description. */
  itemDescription?: (item: T) => Child
  /**
   * Whether the options lie below or beside each other. A row wraps.
   * @default 'vertical'
   */
  orientation?: Reactive<'vertical' | 'horizontal' | undefined>
  /** Shown while there are no items. */
  emptyText?: Reactive<string | undefined>
}

/** The root element of a group. */
export function groupRoot(
  group: Pick<ChoiceGroup<unknown, unknown>, 'root'> & { control: Control },
  part: PartProps,
  props: GroupRootProps,
  options: Child,
): HTMLDivElement {
  function ref(element: HTMLDivElement): void {
    group.root(element)
    props.ref?.(element)
  }
  const own = rootProps(part, elementProps(props))
  return h.div({ ...stateAttributes(group.control), ...own, ref }, options)
}

/** The state attributes of the `label` of an option. */
export function optionAttributes<T>(
  control: Control,
  option: ChoiceOption<T>,
): Pick<CommonProps, `data-${string}`> {
  return {
    'data-checked': option.checked,
    'data-disabled': option.disabled,
    'data-readonly': control.readOnly,
    'data-invalid': control.invalid,
  }
}

/** What names an option. */
export function labelOf<T>(option: ChoiceOption<T>, itemLabel?: ItemLabel<T>): Child {
  return itemLabel ? () => itemLabel(option.item.current, option.text) : option.text
}

/** The elements of a checkbox group or a radio group. */
export function groupView<T>(
  group: ChoiceGroup<T, unknown>,
  part: RowParts & Parts<'item' | 'empty'>,
  mark: MarkView,
  { itemLabel, itemDescription, orientation, emptyText, ...props }: GroupViewProps<T>,
): HTMLDivElement {
  const optionView = (option: ChoiceOption<T>): Child =>
    h.label(
      { ...part('item'), ...optionAttributes(group.control, option) },
      choiceContent(part, option, {
        mark,
        label: labelOf(option, itemLabel),
        descriptions: itemDescription && (() => itemDescription(option.item.current)),
      }),
    )
  const empty = (): Child => h.div(part('empty'), emptyText)

  return groupRoot(
    group,
    part('root'),
    { 'data-orientation': () => read(orientation) ?? 'vertical', ...props },
    group.options(optionView, emptyText === undefined ? undefined : empty),
  )
}
