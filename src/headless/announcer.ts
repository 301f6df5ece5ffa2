import { type Reactive, watch } from '../core/reactive/readable.js'
import { h } from '../dom/h.js'

const UNSEEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}

/** Tells screen readers what has happened, without moving the focus. */
export interface Announcer {
  /** The unseen live region. Put it in a positioned element before there is anything to say. */
  readonly region: HTMLElement
  /** Replaces what was said. A text may be said twice in a row, and `''` says nothing. */
  readonly say: (text: string) => void
}

/**
 * Makes a polite live region. It says `status` whenever that changes. Each component has its own,
 * as one for the whole page would be inert behind a modal.
 */
export function announcer(status?: Reactive<string>): Announcer {
  const region = h.span({ role: 'status', style: UNSEEN })
  // A new node is news to a screen reader, even if the one before had the same text.
  const say = (text: string): void => region.replaceChildren(text)
  if (status !== undefined) watch(status, say)
  return { region, say }
}
