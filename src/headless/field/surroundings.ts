import { batch } from '../../core/reactive/graph.js'
import { untracked } from '../../core/reactive/tracking.js'
import { BaseStore } from '../../core/store/base-store.js'
import { controlsIn, controlsOfForm, managedForms } from './registry.js'

const watched = /* @__PURE__ */ new WeakSet<Node>()

/** Makes what an input shows its default, so that the browser's reset leaves it as it is. */
function keepThroughReset(element: Element): void {
  if (element instanceof HTMLOptionElement) element.defaultSelected = element.selected
  else if (element instanceof HTMLTextAreaElement) element.defaultValue = element.value
  else if (!(element instanceof HTMLInputElement) || element.type === 'file') return
  else if (/^(checkbox|radio)$/.test(element.type)) element.defaultChecked = element.checked
  else element.defaultValue = element.value
}

/** The event comes before the browser's own reset, and none comes after it. */
function resetControls(event: Event): void {
  if (event.defaultPrevented) return
  const form = event.target as HTMLFormElement
  untracked(() => {
    const before = controlsOfForm(form)
    batch(() => {
      for (const control of before) control.reset()
      managedForms.get(form)?.reset()
      // Last, because each change of a value validates anew.
      for (const { store } of before) {
        if (store instanceof BaseStore) store.root.board.validator?.cancel()
        store?.resetMessages()
      }
    })
    for (const control of controlsOfForm(form)) control.boundElements().forEach(keepThroughReset)
  })
}

function awaitReset({ target }: Event): void {
  // Added now, it runs after the app's listeners, which may cancel the reset.
  if (target instanceof HTMLFormElement) {
    target.addEventListener('reset', resetControls, { once: true })
  }
}

function followFieldsets(changes: MutationRecord[]): void {
  batch(() => {
    for (const { target } of changes) {
      if (!(target instanceof HTMLFieldSetElement)) continue
      for (const control of controlsIn(target)) control.locate()
    }
  })
}

/**
 * Tells the controls in the document or shadow root of a node when their form is reset and when a
 * fieldset is disabled. One listener serves them all, and holds on to none.
 */
export function watchRootOf(node: Node): void {
  const root = node.getRootNode()
  if (watched.has(root)) return
  watched.add(root)
  root.addEventListener('reset', awaitReset, { capture: true })
  new MutationObserver(followFieldsets).observe(root, {
    attributeFilter: ['disabled'],
    subtree: true,
  })
}
