import { check, checkObject, needsDom } from '../../core/check.js'
import { aStore } from '../../core/kinds.js'
import { derived, read, readableOf } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import { storeOf } from '../../core/store/store-of.js'
import { listen } from '../../dom/events.js'
import { anElement } from '../../dom/kinds.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { Form, FormOptions } from './form-options.js'
import { controlsOfForm, managedForms, resetHooks } from './registry.js'
import { Submitter } from './submitter.js'
import { watchSurroundings } from './surroundings.js'

/**
 * Makes a `form` element validate its store and its controls, and submit once at a time. The
 * controls in it, present and to come, show no message until they are left or it is submitted.
 */
export function form<T = undefined>(element: HTMLFormElement, options: FormOptions<T> = {}): Form {
  needsDom('form')
  check('form', 'first argument', element, anElement)
  checkObject('form', 'options', options, {}, { store: aStore })
  const { store: given, defaultValue, onSubmit } = options
  const store = given ?? storeOf(undefined as T)
  const first = untracked(() => store.current)
  const submitter = new Submitter(element, store, onSubmit)
  const submitting = kitText('submitting', en.submitting)
  const errorCount = kitText('errorCount', en.errorCount)

  const state: Form = {
    pending: derived(() => submitter.underWay.get() !== undefined),
    errors: derived(() => submitter.outcome.get().errors?.() ?? []),
    failure: derived(() => submitter.outcome.get().failure),
    status: readableOf(() => {
      const { count } = submitter.outcome.get()
      if (state.pending.current) return submitting()
      return count ? errorCount()(count) : ''
    }),
    summary(box) {
      box.tabIndex = -1
      submitter.summary = box
    },
  }

  element.noValidate = true
  managedForms.set(element, state)
  resetHooks.set(element, () => {
    submitter.cancel()
    store.set(defaultValue === undefined ? first : read(defaultValue))
    return store
  })
  watchSurroundings(element)
  for (const control of controlsOfForm(element)) control.locate()
  listen(element, 'submit', (event) => submitter.submit(event))
  onCleanup(() => submitter.cancel())
  return state
}
