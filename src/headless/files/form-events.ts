import { activeScope, runInScope } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { onMount } from '../../dom/mount.js'
import type { Control } from '../field/control.js'

/** Hears an event of whichever form a control is in, before the form's own listeners do. */
export function listenToForm<Type extends 'submit' | 'formdata'>(
  control: Control,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
): void {
  const scope = activeScope

  function listenAt(root: Node): void {
    const hear = (event: Event): void => {
      if (event.target === control.form()) listener(event as HTMLElementEventMap[Type])
    }
    runInScope(scope, () => listen(root, type, hear, { capture: true }))
  }

  listenAt(document)
  // Neither event leaves a shadow root.
  onMount(() => {
    const root = control.element?.getRootNode()
    if (root instanceof ShadowRoot) listenAt(root)
  })
}
