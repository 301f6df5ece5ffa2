// The kinds of arguments that views take. See core/check.ts.
import { isAsync, isMissing, isOptions, type Kind } from '../core/check.js'
import { oneOf, reactive } from '../core/kinds.js'

export const aView: Kind = {
  name: 'a function that makes nodes',
  fits: (value) => typeof value === 'function' && !isAsync(value),
  advice: 'Write it as () => …, and not async: renderAwait shows a promise.',
}

export const someContent: Kind = {
  name: 'text or a node',
  fits: (value) => !isMissing(value) && !isOptions(value),
}

export const anElement: Kind = {
  name: 'an element',
  // Not `instanceof`, which refuses the elements of another frame.
  fits: (value) => (value as Partial<Node> | null | undefined)?.nodeType === 1,
  advice: 'Make or find the element first, and pass that.',
}

export const anOrientation: Kind = /* @__PURE__ */ reactive(
  /* @__PURE__ */ oneOf('horizontal', 'vertical'),
)
