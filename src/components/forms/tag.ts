import { X } from 'lucide'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { h } from '../../dom/h.js'
import type { HtmlProps } from '../../dom/props.js'
import { renderIf } from '../../dom/regions/render.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { Parts } from '../../styling/recipe.js'
import type { Style } from '../../theme/style.js'
import { icon } from '../content/icon/icon.js'
import { colorMotion, focusRing, tint } from '../shared/styles.js'

type TagPart = 'tag' | 'tagText' | 'tagRemove'

const tagRing: Style = { outlineOffset: 0 }

/** The parts of a tag, for the recipe of the control that shows tags. They follow its text size. */
export const tagParts: Record<TagPart, readonly Style[]> = {
  tag: [
    {
      display: 'inline-flex',
      alignItems: 'center',
      boxSizing: 'border-box',
      minWidth: 0,
      maxWidth: 'full',
      minHeight: 'max(24px, 1.85em)',
      paddingInline: 'smaller',
      borderRadius: 'smaller',
      backgroundColor: 'scheme.highlight',
      color: 'scheme.highlightContrast',
      cursor: 'default',
      _forcedColors: { outline: '1px solid', outlineOffset: -1 },
      // The frame is as grey as a tag then.
      ':where([data-readonly], [data-disabled]) &': { backgroundColor: /* @__PURE__ */ tint(12) },
      '&:where(:has(button))': { paddingInlineEnd: 0 },
      '&:where(:focus-visible, [data-active])': focusRing,
    },
    { '&:where(:focus-visible, [data-active])': tagRing },
  ],
  tagText: [{ overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }],
  tagRemove: [
    colorMotion,
    {
      display: 'inline-flex',
      flex: 'none',
      alignItems: 'center',
      alignSelf: 'stretch',
      justifyContent: 'center',
      width: 'max(24px, 1.7em)',
      margin: 0,
      padding: 0,
      border: 0,
      borderRadius: 'inherit',
      backgroundColor: 'transparent',
      color: 'inherit',
      font: 'inherit',
      cursor: 'pointer',
      touchAction: 'manipulation',
      _hover: { backgroundColor: /* @__PURE__ */ tint(12) },
      _active: { backgroundColor: /* @__PURE__ */ tint(20) },
      _focusVisible: focusRing,
    },
    { _focusVisible: tagRing },
  ],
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
  part: Parts<TagPart>,
  { text, removable, onRemove, ...props }: RemovableTagProps,
): HTMLSpanElement {
  const removeItem = kitText('removeItem', en.removeItem)
  return h.span(
    { ...part('tag'), ...props },
    h.span(part('tagText'), text),
    renderIf(removable, () =>
      h.button(
        {
          ...part('tagRemove'),
          type: 'button',
          tabIndex: -1,
          'aria-label': () => removeItem()(read(text)),
          onMouseDown: (event) => event.preventDefault(),
          onClick: () => onRemove(),
        },
        icon(X),
      ),
    ),
  )
}
