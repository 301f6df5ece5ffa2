import { Signal } from '../../core/reactive/graph.js'
import { uniqueId } from '../../core/store/store-of.js'
import { listen } from '../../dom/events.js'
import { onMount } from '../../dom/mount.js'
import type { Control } from '../field/control.js'

/**
 * Only a name makes radios a group for Tab and for screen readers. This one is the group's own, so
 * that no two groups meet. It is empty until the group is in place.
 */
export function privateName(control: Control): () => string {
  const name = new Signal('')
  onMount(() => {
    name.set(uniqueId('radios'))
    // A form that is not in the page owns all the inputs in it, whatever their `form` says.
    const form = control.element?.closest('form')
    if (form) listen(form, 'formdata', (event) => event.formData.delete(name.value))
  })
  return () => name.get()
}
