import type { AnyStore } from './any-store.js'
import type { Control } from './control.js'
import type { Form } from './form-options.js'

/** The control that each element was attached to. */
export const controlOf = /* @__PURE__ */ new WeakMap<Element, Control>()

/** The form elements that the kit validates and submits. */
export const managedForms = /* @__PURE__ */ new WeakMap<Element, Form>()

/** What a form, or an element in it, does at a reset. It returns the store that it has reset. */
export const resetHooks = /* @__PURE__ */ new WeakMap<Element, () => AnyStore>()

/** The controls among an element's descendants, in the order of the page. */
export function controlsIn(container: Element): Control[] {
  return [...container.querySelectorAll('*')].flatMap((element) => controlOf.get(element) ?? [])
}

/** The controls of a form: those in it, and those that name it in their `form` attribute. */
export function controlsOfForm(form: HTMLFormElement): Control[] {
  const outside = nativeElementsOf(form).filter((element) => !form.contains(element))
  const named = outside.flatMap((element) => controlOf.get(element) ?? [])
  return [...new Set([...controlsIn(form), ...named])].filter((control) => control.form() === form)
}

/** A form's `elements`, which a field of that name would hide. */
export function nativeElementsOf(form: HTMLFormElement): Element[] {
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)]
}
