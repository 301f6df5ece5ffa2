/** Has text that is cut off show in full under the pointer. Call it as the pointer arrives. */
export function titleIfCut(element: HTMLElement): void {
  if (element.scrollWidth > element.clientWidth) element.title = element.innerText
  else element.removeAttribute('title')
}
