import { aList, reactive } from '../../../core/kinds.js'
import { type Reactive, read, type Readable } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { type ChoiceItems, ItemList } from '../../../headless/choice/items.js'
import { controlValue, type ValueProps } from '../../../headless/field/value.js'
import { menuRadio } from '../../../headless/menu/item.js'
import type { IconNode } from '../../content/icon/icon.js'
import { menuGroup, type MenuGroupProps } from './menu-group.js'
import { rowView } from './menu-item.js'

/** The props of `menuRadioGroup`: its items, and which one is chosen. */
export interface MenuRadioGroupProps<T> extends MenuGroupProps, Omit<ChoiceItems<T>, 'itemValue'> {
  /** The chosen item or `null`. It has to live outside the menu's content. A store is bound. */
  value?: ValueProps<T | null | undefined>['value']
  /** Called with each other item that the user chooses. */
  onChange?: (value: T) => unknown
  /**
   * Its items can be reached, but not chosen.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
  /**
   * Whether choosing an item closes the menu. Space never does.
   * @default true
   */
  closeOnSelect?: boolean
}

const DOT: IconNode = [['circle', { cx: 12, cy: 12, r: 3.5, fill: 'currentColor' }]]

/** Items of a menu of which one is chosen. */
export function menuRadioGroup<T>(props: MenuRadioGroupProps<T>): HTMLDivElement {
  checkProps('menuRadioGroup', props, { items: reactive(aList) })
  const { items, itemFormat, itemKey, itemDisabled, ...others } = props
  const { value, onChange, disabled, closeOnSelect, ...rest } = others
  const list = new ItemList('menuRadioGroup', props)
  const chosen = controlValue(props as ValueProps<T | null | undefined>, null)

  function row(item: Readable<T>): HTMLElement {
    const checked = (): boolean => Object.is(list.keyOf(chosen.current), list.keyOf(item.current))
    const element = rowView({}, () => list.textOf(item.current), { indicator: DOT })
    menuRadio(element, {
      checked,
      closeOnSelect,
      disabled: () => read(disabled) || list.isDisabled(item.current),
      onSelect: () => checked() || chosen.change(item.current),
    })
    return element
  }

  return menuGroup(rest, renderEach(list.all, { key: list.keyOf }, row))
}
