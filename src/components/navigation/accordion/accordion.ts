import { ChevronDown } from 'lucide'
import { aList, aText, reactive } from '../../../core/kinds.js'
import { type Reactive, read, type Readable } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { aView, someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import { accordion as headlessAccordion } from '../../../headless/navigation/accordion.js'
import type { MultipleValue, PickerValue, SingleValue } from '../../../headless/picker/options.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { type ItemContent, itemContent } from '../item-content.js'
import { accordionRecipe } from './accordion.recipe.js'

/** One section. */
export interface AccordionItem<Value extends string = string> extends ItemContent {
  /** Tells it from the others, and is in the value while it is open. */
  value: Value
  /** Makes what it holds. That is there while it is closed too, for a search of the page. */
  content: () => Child
  /**
   * The user cannot open or close it.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** The props of an accordion, beside its value. */
export interface AccordionProps<Value extends string = string> extends Omit<
  HtmlProps<HTMLDivElement>,
  'onChange'
> {
  /** One for each section. */
  items: Reactive<readonly AccordionItem<Value>[]>
  /**
   * The place of the sections' headings in the page's outline.
   * @default 3
   */
  level?: 1 | 2 | 3 | 4 | 5 | 6
  /**
   * Lines between the sections, one frame around them all, or a frame around each.
   * @default 'line'
   */
  variant?: VariantOf<typeof accordionRecipe>
  /**
   * The size of the text and the headings.
   * @default 'normal'
   */
  size?: SizeOf<typeof accordionRecipe>
}

/** With more sections than this, their panels would crowd a screen reader's list of landmarks. */
const MOST_REGIONS = 6

/** Sections under headings, of which one is open at most. The value is that one's, or `null`. */
export function accordion<Value extends string>(
  props: AccordionProps<Value> & SingleValue<NoInfer<Value>>,
): HTMLDivElement
/** Sections under headings, of which any number are open. The value lists those. */
export function accordion<Value extends string>(
  props: AccordionProps<Value> & MultipleValue<NoInfer<Value>>,
): HTMLDivElement
export function accordion<Value extends string>(
  given: AccordionProps<Value> & PickerValue<Value>,
): HTMLDivElement {
  checkProps('accordion', given, { items: reactive(aList) })
  const { items, multiple, value, onChange, level = 3, variant, size, ...props } = given
  if (![1, 2, 3, 4, 5, 6].includes(level)) {
    throw new RangeError(`An accordion's level is 1 to 6, not ${level}.`)
  }
  const part = accordionRecipe({ variant, size })
  const all = checkedItems('accordion', items, { value: aText, label: someContent, content: aView })
  const sections = headlessAccordion<Value>(given)
  const role = (): string => (multiple && all.current.length > MOST_REGIONS ? 'group' : 'region')

  function section(item: Readable<AccordionItem<Value>>): Child {
    const { isOpen, triggerId, trigger, panel } = sections.section(item.current.value, () =>
      read(item.current.disabled),
    )
    return h.div(
      { ...part('section'), 'data-open': isOpen },
      h[`h${level}`](
        part('heading'),
        h.button(
          { ...part('trigger'), ref: trigger },
          itemContent(part, item),
          icon(part('chevron'), ChevronDown),
        ),
      ),
      h.div(
        { ...part('panel'), ref: panel },
        h.div(
          { role, 'aria-labelledby': triggerId },
          h.div(part('content'), item.current.content()),
        ),
      ),
    )
  }

  return h.div(
    rootProps(part('root'), props),
    renderEach(all, { key: (item) => item.value }, section),
  )
}
