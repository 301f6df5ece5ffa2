import type { Child } from '../../../dom/children.js'

/** What a tool has made. If that is the tool itself, the app passed its maker and did not call it. */
export function toolView(role: string, example: string, view: Child): Child {
  if (typeof view !== 'function' || view.length === 0) return view
  throw new TypeError(`dataTable needs the result of a call as its ${role}, such as ${example}().`)
}
