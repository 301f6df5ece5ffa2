/**
 * Turns markup into nodes. Its event attributes and URLs will run, so never pass it anything that
 * a user wrote. Under Trusted Types, pass a `TrustedHTML`.
 */
export function unsafeHtml(markup: string | { toString(): string }): DocumentFragment {
  const template = document.createElement('template')
  template.innerHTML = markup as string
  return template.content
}
