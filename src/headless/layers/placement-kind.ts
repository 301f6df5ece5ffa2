import type { Kind } from '../../core/check.js'
import { reactive } from '../../core/kinds.js'

/** What every anchored layer takes as its `placement`. */
export const aPlacement: Kind = /* @__PURE__ */ reactive({
  name: 'top, right, bottom or left, with -start, -end or neither,',
  fits: (value) => /^(top|right|bottom|left)(-start|-end)?$/.test(value as string),
})
