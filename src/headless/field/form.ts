import { derived, read, readableOf } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import { isStore, storeOf } from '../../core/store/store-of.js'
import { listen } from '../../dom/events.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { FormOptions, FormState } from './form-options.js'
import { controlsOfForm, managedForms, resetHooks } from './registry.js'
import { Submitter } from './submitter.js'
import { watchSurroundings } from './surroundings.js'

/**
 * Makes a `form` element validate its store and its controls, and submit once at a time. The
 * controls in it, present and to come, show no message until they are left or it is submitted.
 */
export function manageForm<T = undefined>(
  form: HTMLFormElement,
  { store: given, defaultValue, onSubmit }: FormOptions<T> = {},
): FormState {
  if (given !== undefined && !isStore(given)) {
    throw new TypeError('The "store" of a form must be a store, such as storeOf(value).')
  }
  const store = given ?? storeOf(undefined as T)
  const first = untracked(() => store.current)
  const submitter = new Submitter(form, store, onSubmit)
  const submitting = kitText('submitting', en.submitting)
  const errorCount = kitText('errorCount', en.errorCount)

  const state: FormState = {
    pending: derived(() => submitter.underWay.get() !== undefined),
    errors: derived(() => submitter.outcome.get().errors?.() ?? []),
    failure: derived(() => submitter.outcome.get().failure),
    status: readableOf(() => {
      const { count } = submitter.outcome.get()
      if (state.pending.current) return submitting()
      return count ? errorCount()(count) : ''
    }),
    summary(element) {
      element.tabIndex = -1
      submitter.summary = element
    },
  }

  form.noValidate = true
  managedForms.set(form, state)
  resetHooks.set(form, () => {
    submitter.cancel()
    store.set(defaultValue === undefined ? first : read(defaultValue))
    return store
  })
  watchSurroundings(form)
  for (const control of controlsOfForm(form)) control.locate()
  listen(form, 'submit', (event) => submitter.submit(event))
  onCleanup(() => submitter.cancel())
  return state
}
