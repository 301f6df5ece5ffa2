import { h } from '../../dom/h.js'
import { adoptStyles } from '../../styling/sheets.js'
import { ancestry } from '../ancestry.js'

/** What holds a portal's root. */
export type Host = Element | ShadowRoot

/**
 * The host for content that belongs beside `node`. It is the body, but for two cases: all that
 * lies outside a modal dialog is inert, and ids cannot be referred to across a shadow boundary.
 */
export function hostNear(node: Node | undefined): Host {
  const bounds = (step: Node): step is Host =>
    step instanceof ShadowRoot || (step instanceof HTMLDialogElement && step.matches(':modal'))
  return ancestry(node).find(bounds) ?? document.body
}

/** The host for a modal dialog, which must not lie within another one that may close first. */
export function outermostHost(node: Node | undefined): Host {
  const root = node?.isConnected ? node.getRootNode() : undefined
  return root instanceof ShadowRoot ? root : document.body
}

const roots = new WeakMap<Host, Map<string, HTMLElement>>()

/** Places a portal in the host's root of that name, made on first use and removed when empty. */
export function inRoot(name: string, host: Host): (entry: HTMLElement) => () => void {
  return (entry) => addToRoot(host, name, entry)
}

function addToRoot(host: Host, name: string, entry: HTMLElement): () => void {
  const named = roots.get(host) ?? new Map<string, HTMLElement>()
  const root =
    named.get(name) ?? h.div({ 'data-tinct-portal': name, style: { display: 'contents' } })
  roots.set(host, named.set(name, root))

  const tree = host.getRootNode()
  if (tree instanceof ShadowRoot) adoptStyles(tree)
  if (root.parentNode !== host) host.append(root)
  root.append(entry)

  return () => {
    entry.remove()
    if (root.firstChild) return
    root.remove()
    named.delete(name)
  }
}
