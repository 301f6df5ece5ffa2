import { read } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { Toggle, ToggleOptions } from '../../../headless/choice/checkbox.js'
import type { Look } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { choiceContent, type MarkView, type RowParts } from './choice-row.js'
import { elementProps } from './element-props.js'

type NativeProps = Omit<
  HtmlProps<HTMLInputElement>,
  keyof ToggleOptions | 'size' | 'type' | 'checked' | 'defaultChecked' | 'indeterminate'
>

/** `class`, `css`, `style` and `data-*` go on the label, and all other props on the input in it. */
export interface ToggleProps extends NativeProps, ToggleOptions {
  /** A text below the label, or a list of them. Screen readers read them as its description. */
  description?: Child
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
}

/** The elements of a checkbox or a switch. */
export function toggleView(
  toggle: Toggle,
  part: RowParts,
  mark: MarkView,
  { description, ...props }: ToggleProps,
  children: Child[],
): HTMLLabelElement {
  const [labelProps, inputProps] = splitRootProps(elementProps(props))
  return h.label(
    {
      ...stateAttributes(toggle.control),
      'data-checked': toggle.checked,
      'data-indeterminate': toggle.indeterminate,
      ...rootProps(part('root'), labelProps),
    },
    choiceContent(part, toggle, {
      mark,
      inputProps,
      label: children.length > 0 ? children : undefined,
      descriptions: description === undefined ? undefined : () => read<Child>(description),
    }),
  )
}
