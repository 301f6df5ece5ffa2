import { inject } from '../../core/reactive/context.js'
import { batch } from '../../core/reactive/graph.js'
import { untracked } from '../../core/reactive/tracking.js'
import { mountPointKey } from '../../dom/mount.js'
import { rootOf } from './any-store.js'
import { controlsIn, controlsOfForm, resetHooks } from './registry.js'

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
    const controls = controlsOfForm(form)
    // From the inside out, so that a list's first value wins over those of its rows.
    const hooked = [form, ...form.querySelectorAll('*')].reverse()
    batch(() => {
      for (const control of controls) control.reset()
      const stores = hooked.flatMap((element) => resetHooks.get(element)?.() ?? [])
      // Last, because each change of a value validates anew.
      for (const store of [...stores, ...controls.map((control) => control.store)]) {
        rootOf(store)?.board.value?.validator?.cancel()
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

/** Watches the roots that an element which is being made is likely to end up in. */
export function watchSurroundings(element: Element): void {
  watchRootOf(inject(mountPointKey) ?? document)
  watchRootOf(document)
  if (element instanceof HTMLFormElement) watchRootOf(element)
}
