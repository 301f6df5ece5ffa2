/** The element that has the focus, looking into open shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element === document.body ? undefined : ((element ?? undefined) as HTMLElement | undefined)
}
