import type { Kind } from '../../../core/check.js'
import { reactive } from '../../../core/kinds.js'

/** What a table takes as its `rows`. */
export const someRows: Kind = /* @__PURE__ */ reactive({
  name: 'an array or a Collection',
  fits: (value) => Array.isArray(value) || (value instanceof Object && 'fetchRange' in value),
})
