import { reasonOf } from '../../core/reason.js'
import { extendPattern, type Pattern } from './pattern.js'
import type { ParamKinds, Routes } from './route-types.js'

/** A route with all that it has from its parents. */
export interface RouteNode {
  readonly name: string
  readonly parent: RouteNode | undefined
  readonly pattern: Pattern
  readonly query: ParamKinds
  readonly isDefault: boolean
}

/** A route and its parents, the outermost first. */
export function lineageOf(node: RouteNode | undefined): RouteNode[] {
  return node ? [...lineageOf(node.parent), node] : []
}

/** Runs `work`, and puts `subject` before the message of what it throws. */
export function explained<T>(subject: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    throw new Error(`${subject}: ${reasonOf(cause)}.`, { cause })
  }
}

function checkDefault(node: RouteNode, others: Iterable<RouteNode>): void {
  const own = node.pattern.slice(node.parent?.pattern.length)
  const needed = own.find(({ type }) => type === 'required' || type === 'rest')
  if (needed) throw new Error(`as a default it cannot need the parameter "${needed.name}"`)
  const rival = [...others].find(({ parent, isDefault }) => isDefault && parent === node.parent)
  if (rival) throw new Error(`"${rival.name}" is the default already`)
}

/** Checks the definitions, and joins each to its parent. */
export function routeNodes(routes: Routes): Map<string, RouteNode> {
  const nodes = new Map<string, RouteNode>()

  function nodeOf(name: string, children: string[]): RouteNode {
    const known = nodes.get(name)
    if (known) return known
    const chain = [...children, name]
    if (children.includes(name)) throw new Error(`Routes lie in each other: ${chain.join(' → ')}.`)
    const given = Object.hasOwn(routes, name) ? routes[name] : undefined
    if (given === undefined) {
      throw new Error(`The route "${children.at(-1)}" has the parent "${name}", which is no route.`)
    }
    const definition = typeof given === 'string' ? { path: given } : given
    const parent = definition.parent === undefined ? undefined : nodeOf(definition.parent, chain)

    return explained(`The route "${name}" is faulty`, () => {
      if (typeof definition.path !== 'string') throw new Error('it has no path')
      const node = {
        name,
        parent,
        pattern: extendPattern(parent?.pattern ?? [], definition.path, definition.params ?? {}),
        query: { ...parent?.query, ...definition.query },
        isDefault: definition.default === true,
      }
      if (node.isDefault) checkDefault(node, nodes.values())
      nodes.set(name, node)
      return node
    })
  }

  for (const name of Object.keys(routes)) nodeOf(name, [])
  return nodes
}
