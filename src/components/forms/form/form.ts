import { aFunction, aStore } from '../../../core/kinds.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { announcer } from '../../../headless/announcer.js'
import { showState } from '../../../headless/field/element-states.js'
import { form as headlessForm } from '../../../headless/field/form.js'
import type { FormOptions } from '../../../headless/field/form-options.js'
import { rootProps } from '../../shared/root-props.js'
import { formRecipe } from './form.recipe.js'
import { formSummary, type SummaryProps } from './form-summary.js'

/** The props of a form whose store holds a `T`. */
export interface FormProps<T = undefined>
  extends
    Omit<HtmlProps<HTMLFormElement>, keyof FormOptions | 'noValidate'>,
    FormOptions<T>,
    SummaryProps {}

/**
 * Stacks fields, validates them on submit and sends their value once at a time. A field in it shows
 * no message until it has been left or the form submitted.
 */
export function form<T = undefined>(...args: ViewArgs<FormProps<T>>): HTMLFormElement {
  const [props, children] = checkedArgs('form', args, { store: aStore, failureText: aFunction })
  const { store, defaultValue, onSubmit, errorSummary, failureText, ref, ...rest } = props
  const part = formRecipe()
  const element = h.form(rootProps(part('root'), rest), children)
  const state = headlessForm(element, { store, defaultValue, onSubmit })

  showState(element, 'data-pending', () => state.pending.current)
  element.prepend(announcer(state.status).region, formSummary(state, { errorSummary, failureText }))
  ref?.(element)
  return element
}
