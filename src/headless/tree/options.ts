import type { Reactive } from '../../core/reactive/readable.js'
import type { ValueProps } from '../field/value.js'

/** What tells the items of a tree apart. */
export type TreeKey = string | number

/** How items are selected, and where their keys are kept. */
export type TreeSelectionOptions<Key> =
  | ({ mode: 'single' } & ValueProps<Key | null>)
  | ({
      /** `multi` selects rows. With `checkbox`, ticks pass between parents and children. */
      mode: 'multi' | 'checkbox'
    } & ValueProps<readonly Key[]>)

/** A move past a sibling, into the sibling above, or out of the parent. */
export type TreeStep = 'up' | 'down' | 'in' | 'out'

/** Some items on their way to another place. */
export interface TreeMove<T> {
  /** In the order of the tree. Each takes all that lies in it along. */
  readonly items: readonly T[]
  /** Their new parent, or `undefined` for the top level. */
  readonly parent: T | undefined
  /** The index that the first of them has among its siblings after the move. */
  readonly index: number
}

/** What a tree is made from. For each piece of state, a store is bound both ways. */
export interface TreeOptions<T, Key extends TreeKey = TreeKey> {
  /** The items of the top level. Moves are written to a store. */
  items: Reactive<readonly T[]>
  /** Gives a text or number that no other item has, at any level. */
  itemKey: (item: T) => Key
  /** Gives an item's text, which is shown, announced and found by typing. */
  itemFormat: (item: T) => string
  /**
   * The field that holds an item's children, or a function that gives them.
   * @default 'children'
   */
  itemChildren?: (keyof T & string) | ((item: T) => readonly T[] | undefined)
  /** Says which items cannot be selected, activated or moved. They still take the focus and open. */
  itemDisabled?: (item: T) => boolean | undefined

  /** Says that an item whose children are missing has some for `loadChildren` to get. */
  hasChildren?: (item: T) => boolean | undefined
  /** Gets an item's children when it first shows open. If it rejects, the user can try again. */
  loadChildren?: (item: T, request: { signal: AbortSignal }) => PromiseLike<readonly T[]>
  /** When this value changes, all that was loaded is dropped, and open items load again. */
  loadKey?: Reactive<unknown>

  /** The keys of the open items. */
  expanded?: Reactive<readonly NoInfer<Key>[]>
  /** Called when the user opens or closes an item. */
  onExpandedChange?: (keys: readonly NoInfer<Key>[]) => unknown
  /** Lets users select one item or several, or tick checkboxes that follow each other. */
  selection?: TreeSelectionOptions<NoInfer<Key>>
  /** Called for Enter or a double click on an item. Without it, those open and close the item. */
  onActivate?: (item: T) => unknown

  /**
   * Lets users move items, by dragging, or step by step with buttons or Alt and the arrow keys.
   * @default false
   */
  reorderable?: Reactive<boolean | undefined>
  /** Says whether a move is allowed. */
  canMove?: (move: TreeMove<T>) => boolean
  /** Called when the user has moved items. This is where the move is saved. */
  onMove?: (move: TreeMove<T>) => unknown
}
