import { check, needsDom } from '../core/check.js'
import { aText } from '../core/kinds.js'

/**
 * Turns markup into nodes. Its event attributes and URLs will run, so never pass it anything that
 * a user wrote. Under Trusted Types, pass a `TrustedHTML`.
 */
export function unsafeHtml(markup: string | { toString(): string }): DocumentFragment {
  needsDom('unsafeHtml')
  // An object with a text of its own is a TrustedHTML or the like.
  if (!(markup instanceof Object) || markup.toString === Object.prototype.toString) {
    check('unsafeHtml', 'markup', markup, aText)
  }
  const template = document.createElement('template')
  template.innerHTML = markup as string
  return template.content
}
