/** The element that has the focus, looking into open shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element === document.body ? undefined : ((element ?? undefined) as HTMLElement | undefined)
}

/**
 * Lets an element take the focus until it next loses it, without becoming a stop for Tab. Returns a
 * function that ends this sooner, or nothing if the element can take the focus anyway.
 */
export function lendTabIndex(element: HTMLElement | SVGElement): (() => void) | undefined {
  if (element.tabIndex >= 0 || element.hasAttribute('tabindex')) return undefined
  const takeBack = (): void => element.removeAttribute('tabindex')
  element.tabIndex = -1
  element.addEventListener('blur', takeBack, { once: true })
  return takeBack
}
