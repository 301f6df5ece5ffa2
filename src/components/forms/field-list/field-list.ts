import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide'
import { check } from '../../../core/check.js'
import { aFunction, aList, aStore, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import type { Row } from '../../../core/store/keyed-rows.js'
import { uniqueId } from '../../../core/store/store-of.js'
import type { Store } from '../../../core/store/types.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation, aView } from '../../../dom/kinds.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { announcer } from '../../../headless/announcer.js'
import {
  type FieldRows,
  fieldRows,
  type FieldRowsOptions,
} from '../../../headless/field/field-rows.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { VariantOf } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'
import type { IconNode } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { formControl, type FormControlProps } from '../form-control/form-control.js'
import { fieldListRecipe } from './field-list.recipe.js'

type GroupProps = Omit<FormControlProps, 'store' | 'group' | 'readOnly' | 'required'>

/** The props of a list of fields for elements of type `T`. */
export interface FieldListProps<T> extends GroupProps, FieldRowsOptions<T> {
  /**
   * A card with a heading for each row, or for rows of one input a line with the buttons beside it.
   * @default 'card'
   */
  variant?: VariantOf<typeof fieldListRecipe>
  /** The text of the button that adds a row. Default: "Add item". */
  addLabel?: Child
  /** Shown while there is no row. */
  emptyText?: Child
  /**
   * Whether rows have buttons that move them up and down.
   * @default true
   */
  reorderable?: Reactive<boolean | undefined>
}

function rowButtons<T>(rows: FieldRows<T>, row: Row<T>, reorderable: () => boolean): Child {
  const action = (
    icon: IconNode,
    label: () => (name: string) => string,
    isPossible: () => boolean,
    onClick: () => void,
  ): Child =>
    button({
      icon,
      variant: 'ghost',
      color: 'neutral',
      size: 'small',
      'aria-label': () => label()(rows.nameOf(row)),
      // A disabled button would lose the focus when its row reaches the end.
      'aria-disabled': () => !isPossible() || undefined,
      onClick,
    })
  const mover = (icon: IconNode, label: () => (name: string) => string, by: number): Child =>
    action(
      icon,
      label,
      () => rows.canMove(row, by),
      () => rows.move(row, by),
    )

  return [
    renderIf(reorderable, () => [
      mover(ArrowUp, kitText('moveRowUp', en.moveRowUp), -1),
      mover(ArrowDown, kitText('moveRowDown', en.moveRowDown), 1),
    ]),
    action(Trash2, kitText('removeItem', en.removeItem), rows.canRemove, () => rows.remove(row)),
  ]
}

/**
 * The fields of each element of a list, in rows that the user can add, remove and reorder. It shows
 * the messages of the list itself, such as that it is too short.
 */
export function fieldList<T>(props: FieldListProps<T>, view: (row: Row<T>) => Child): HTMLElement {
  checkProps(
    'fieldList',
    props,
    { value: aStore, key: aFunction, create: aFunction },
    { rowLabel: aFunction, messages: reactive(aList), orientation: anOrientation },
  )
  check('fieldList', 'view', view, aView)
  const { value, key, create, rowLabel, min, max, ...others } = props
  const { variant, addLabel, emptyText, reorderable, ...rest } = others
  const part = fieldListRecipe({ variant })
  const rows = fieldRows({ value, key, create, rowLabel, min, max })
  const store = value as Store<readonly T[]>

  function rowView(row: Row<T>): Child {
    const id = uniqueId('row')
    return h.div(
      { ...part('row'), role: 'group', 'aria-labelledby': id, ref: (box) => rows.row(row, box) },
      h.div({ ...part('rowLabel'), id }, () => rows.nameOf(row)),
      h.div(part('fields'), view(row)),
      h.div(
        part('actions'),
        rowButtons(rows, row, () => read(reorderable) ?? true),
      ),
    )
  }

  const empty = (): Child => emptyText !== undefined && h.div(part('empty'), emptyText)
  return formControl(
    { ...rootProps(part('root'), rest), store, group: true },
    h.div(
      { ...part('rows'), ref: rows.list },
      renderEach(store, { key, empty }, rowView),
      button(
        {
          ...part('add'),
          icon: Plus,
          variant: 'outline',
          color: 'neutral',
          size: 'small',
          'aria-disabled': () => !rows.canAdd() || undefined,
          onClick: rows.add,
          ref: rows.addButton,
        },
        addLabel ?? kitText('addRow', en.addRow),
      ),
    ),
    announcer(rows.status).region,
  )
}
