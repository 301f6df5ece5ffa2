import type { Child } from '../../dom/children.js'
import { h } from '../../dom/h.js'
import type { Style } from '../../theme/style.js'

/** So few characters fit anywhere. Most labels have no more, and are spared an element. */
const SHORT = 16

const shrinking: Style = {
  minWidth: 0,
  overflowX: 'clip',
  textOverflow: 'ellipsis',
  // A reactive child may turn out to be no text.
  '&:where(:empty, :has(> *))': { display: 'contents' },
}

const needsNoBox = (child: Child): boolean =>
  child === undefined ||
  child instanceof Node ||
  (typeof child === 'string' && child.length <= SHORT)

/**
 * Children for a flex row. Text that lies straight in one is never narrower than its longest word,
 * so it gets an element in which it can break, or end in an ellipsis where lines do not wrap.
 */
export function looseText(...children: Child[]): Child {
  if (children.every(needsNoBox)) return children
  return h.span({ 'data-text': '', css: shrinking }, children)
}

/** For a bar that is one line high: no button's text takes the room of the others. */
export const textInBar: Style = {
  '& :where([data-part=button] [data-text])': { maxWidth: '30vw', whiteSpace: 'nowrap' },
}
