import { watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { uniqueId } from '../../core/store/store-of.js'

/** Tells screen readers what an element opens, and whether that is open. */
export function announcePopup(
  opener: HTMLElement,
  role: 'menu' | 'dialog',
  isOpen: () => boolean,
): void {
  opener.setAttribute('aria-haspopup', role)
  watch(isOpen, (expanded) => opener.setAttribute('aria-expanded', String(expanded)))
}

/** Ties an open panel to the element that opened it, which names it unless it has a name. */
export function tieToOpener(panel: HTMLElement, opener: HTMLElement): void {
  opener.setAttribute('aria-controls', (panel.id ||= uniqueId('panel')))
  onCleanup(() => opener.removeAttribute('aria-controls'))
  if (panel.matches('[aria-label], [aria-labelledby]')) return
  panel.setAttribute('aria-labelledby', (opener.id ||= uniqueId('trigger')))
}
