import { batch } from '../../core/reactive/graph.js'
import { listen } from '../../dom/events.js'
import type { Control } from '../field/control.js'
import { isComposing } from '../keys.js'

/**
 * Keeps a control from finding fault with text that is half typed, such as the "1" of "15" where
 * the least is 10. Such text blocks a form at once, but the messages stay as they were until the
 * user leaves, presses Enter or submits.
 *
 * Returns a function that runs an edit, which says whether it has left the text unfinished.
 */
export function patientEdits(
  control: Control,
  input: HTMLInputElement,
): (edit: () => boolean) => void {
  const { held } = control.visits
  const release = (): void => held.set(undefined)

  listen(input, 'invalid', release)
  listen(input, 'keydown', (event) => {
    if (event.key === 'Enter' && !isComposing(event)) release()
  })

  return (edit) =>
    batch(() => {
      const shown = control.messages.current
      // An error that is on show already is kept up to date.
      const wasInvalid = control.invalid()
      held.set(edit() && !wasInvalid ? shown : undefined)
    })
}
