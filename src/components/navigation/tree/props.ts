import type { Reactive, Readable } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import type { CommonProps } from '../../../dom/props.js'
import type { TreeKey, TreeOptions } from '../../../headless/tree/options.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import type { IconNode } from '../../content/icon/icon.js'
import type { treeRecipe } from './tree.recipe.js'

/** `id` and `aria-*` go on the element with the role, and the other common props on the frame. */
export interface TreeProps<T, Key extends TreeKey = TreeKey>
  extends TreeOptions<T, Key>, CommonProps<HTMLDivElement> {
  /** Names the tree for screen readers. It needs this or `aria-labelledby`. */
  label?: Reactive<string>
  /** Gives the icon before an item's text. */
  itemIcon?: (item: T, expanded: boolean) => IconNode | undefined
  /** Shows an item in place of its text. It runs once for each row. */
  renderItem?: (item: Readable<T>) => Child
  /**
   * Says that the app is fetching the top level. A spinner shows while there are no items.
   * @default false
   */
  loading?: Reactive<boolean | undefined>
  /** Says that the top level could not be had: a text to show, or `true` for the usual one. */
  error?: Reactive<string | boolean | undefined>
  /** Gives `error` a button that tries again. */
  onRetry?: () => unknown
  /** Shown while there are no items. */
  empty?: () => Child
  /**
   * Rows of 28, 32 or 40 pixels, and 8 more on a touch screen.
   * @default 'normal'
   */
  size?: SizeOf<typeof treeRecipe>
  /**
   * `outline` puts it in a box.
   * @default 'plain'
   */
  variant?: VariantOf<typeof treeRecipe>
  /**
   * The colour scheme of what is selected.
   * @default 'primary'
   */
  color?: Look['color']
}
