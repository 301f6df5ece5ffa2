import type { Kind } from '../../core/check.js'
import { having } from '../../core/kinds.js'

export const aFile: Kind = /* @__PURE__ */ having('arrayBuffer', 'one File or Blob')
