import { Signal } from '../../../core/reactive/graph.js'
import { read } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { listen } from '../../../dom/events.js'
import { onMount } from '../../../dom/mount.js'
import type { Form } from '../../../headless/field/form-options.js'
import { managedForms } from '../../../headless/field/registry.js'
import { button, type ButtonProps } from '../../actions/button/button.js'

/** The props of a button, but for its `type`. */
export type SubmitButtonProps = Omit<ButtonProps, 'type'>

/** A button that submits its `form`, and shows a spinner while that is pending. */
export function submitButton(...args: ViewArgs<SubmitButtonProps>): HTMLButtonElement {
  const [props, children] = checkedArgs('submitButton', args)
  const state = new Signal<Form | undefined>(undefined)
  const loading = (): boolean | undefined => read(props.loading) || state.get()?.pending.current
  const element = button({ ...props, type: 'submit', loading }, ...children)

  // The form is made after its children.
  const findForm = (): void => state.set(element.form ? managedForms.get(element.form) : undefined)
  onMount(findForm)
  listen(element, 'click', findForm)
  return element
}
