// The kinds of arguments that repositories take. See core/check.ts.
import { checkObject, type Kind } from '../core/check.js'
import { aFunction, having } from '../core/kinds.js'

export const aClient: Kind = /* @__PURE__ */ having('send', "a client such as http('/api')")

/** Throws unless `resource` is one. */
export function checkResource(caller: string, resource: unknown): void {
  const optional = { serialize: aFunction, deserialize: aFunction }
  checkObject(caller, 'resource', resource, { id: aFunction }, optional)
}
