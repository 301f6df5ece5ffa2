import type { Control } from './control.js'

/** The control that each element was attached to. */
export const controlOf = /* @__PURE__ */ new WeakMap<Element, Control>()

/** What a `form` of the kit adds to the reset of its controls. */
export interface ManagedForm {
  reset(): void
}

/** The form elements that the kit validates and submits. */
export const managedForms = /* @__PURE__ */ new WeakMap<Element, ManagedForm>()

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
