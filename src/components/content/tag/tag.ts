import { check } from '../../../core/check.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { propsAndContent } from '../../../dom/check-props.js'
import { someContent } from '../../../dom/kinds.js'
import { removeWithFocus } from '../../shared/remove-with-focus.js'
import { type TagLook, tagView } from './tag-view.js'

/** The props of `tag`: its look, and what a user can do with it. */
export interface TagProps extends TagLook {
  /** Gives it a button that calls this. If the tag then goes, the focus moves to its neighbour. */
  onRemove?: () => unknown
  /**
   * Dims it, and switches its button off.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** A keyword or a chosen value, which the user may be able to remove: `tag('Design')`. */
export function tag(
  ...args: [text: Reactive<string>] | [props: TagProps, text: Reactive<string>]
): HTMLSpanElement {
  const [{ onRemove, disabled, ...props }, text] = propsAndContent<TagProps, Reactive<string>>(
    'tag',
    args,
  )
  check('tag', 'text', text, someContent)
  const remove = (): unknown => onRemove && removeWithFocus(element, onRemove)
  const element = tagView(
    { 'aria-disabled': () => read(disabled) || undefined, ...props },
    text,
    onRemove !== undefined,
    {
      disabled,
      onClick: remove,
      onKeyDown: ({ key }) => (key === 'Delete' || key === 'Backspace') && remove(),
    },
  )
  return element
}
