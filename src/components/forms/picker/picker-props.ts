import type { CommonProps, HtmlProps } from '../../../dom/props.js'
import { splitProps } from '../../shared/pick-props.js'
import { elementProps } from '../choice/element-props.js'
import { splitRootProps } from '../control-props.js'

/** What is taken beside the props of all controls with items. */
// prettier-ignore
const TAKEN = [
  'multiple', 'itemGroup', 'itemLabel', 'placeholder', 'clearable', 'open', 'onOpenChange',
  'placement', 'emptyText', 'prefix', 'filterBy', 'openDropdown', 'selectionStrategy',
  'maximumDisplayedItems', 'inputDebounceMillis', 'renderDebounceMillis', 'createItem',
]

/** The props of an element that a picker with the options `Own` passes on to it. */
export type PassedProps<E extends HTMLElement, Own> = Omit<
  HtmlProps<E>,
  keyof Own | 'value' | 'onChange' | 'multiple' | 'size' | 'placeholder' | 'type' | 'role'
>

/** Splits what a picker's behaviour and recipe leave into the props of its frame and its control. */
export function passedProps<E extends HTMLElement>(
  props: object,
): [root: CommonProps<Element>, control: HtmlProps<E>] {
  const [, left] = splitProps(elementProps(props), (name) => TAKEN.includes(name))
  return splitRootProps(left as HtmlProps<E>)
}
