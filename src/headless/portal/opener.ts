import { contextKey, inject } from '../../core/reactive/context.js'
import { activeScope, ScopeNode } from '../../core/reactive/scope.js'
import { listeningElement } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { ancestry, closestAcross } from '../ancestry.js'

/** The current scope; but inside a portal the scope that it belongs to, which outlasts it. */
export const ownerKey = /* @__PURE__ */ contextKey('owner', () => activeScope)

/** The scope that something opened here belongs to: the view around it, but never an overlay. */
export function ownerScope(): ScopeNode | undefined {
  const owner = inject(ownerKey)
  return owner?.disposed ? undefined : owner
}

/** A scope with the theme, locale and provided values of this one, which ends with `owner`. */
export function scopeOwnedBy(owner: ScopeNode | undefined): ScopeNode {
  const scope = new ScopeNode(owner)
  scope.provisions = { key: ownerKey, value: owner, outer: activeScope?.provisions }
  return scope
}

/** The element that the user has just acted on. */
export function currentOpener(): HTMLElement | undefined {
  const focused = focusedElement()
  const acted = listeningElement
  const isUsable =
    acted instanceof HTMLElement && acted.isConnected && !closestAcross(acted, '[inert]')
  return isUsable && !ancestry(focused).includes(acted) ? acted : focused
}
