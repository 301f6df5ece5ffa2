import type { Reactive } from '../../core/reactive/readable.js'
import type { HtmlProps } from '../../dom/props.js'
import type { Parts } from '../../styling/recipe.js'
import type { Style } from '../../theme/style.js'
import { tagView } from '../content/tag/tag-view.js'
import { tint } from '../shared/styles.js'

/** What the recipe of a control lays over its tags. They take its colour and text size. */
export const tagParts: Record<'tag', Style> = {
  tag: {
    backgroundColor: 'scheme.highlight',
    color: 'scheme.highlightContrast',
    fontSize: 'inherit',
    cursor: 'default',
    // The frame is as grey as a tag then.
    ':where([data-readonly], [data-disabled]) &': { backgroundColor: /* @__PURE__ */ tint(12) },
  },
}

/** All other props go on the tag's element. */
export interface RemovableTagProps extends HtmlProps<HTMLSpanElement> {
  text: Reactive<string>
  /** Whether it has its button. */
  removable: Reactive<boolean>
  onRemove: () => unknown
}

/**
 * One value of a control that holds several. Its button is no stop for Tab and leaves the focus
 * where it is: the control has its own keys for removing a tag.
 */
export function removableTag(
  part: Parts<'tag'>,
  { text, removable, onRemove, ...props }: RemovableTagProps,
): HTMLSpanElement {
  return tagView({ ...part('tag'), ...props }, text, removable, {
    tabIndex: -1,
    onMouseDown: (event) => event.preventDefault(),
    onClick: () => onRemove(),
  })
}
