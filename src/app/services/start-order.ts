import type { Replacement, Service, ServiceDefinition } from './service.js'

/** A service with the definition that is in force, and what that needs. */
export interface Planned {
  readonly service: Service<unknown>
  readonly definition: ServiceDefinition<unknown>
  readonly needs: readonly (readonly [name: string, service: Service<unknown>])[]
}

/** The services and all that they need, each after its needs. Throws if there is a cycle. */
export function startOrder(
  wanted: readonly Service<unknown>[],
  replacements: readonly Replacement[],
): Planned[] {
  const replaced = new Map(replacements.map(({ service, definition }) => [service, definition]))
  const planned = new Map<Service<unknown>, Planned>()

  function plan(service: Service<unknown>, dependents: Service<unknown>[]): void {
    if (!service?.definition) {
      const dependent = dependents.at(-1)
      throw new TypeError(
        dependent
          ? `The service "${dependent.name}" needs something that is no service. If that is defined later, pass needs as a function.`
          : 'Only what defineService has made can be started.',
      )
    }
    if (planned.has(service)) return
    const chain = [...dependents, service]
    if (dependents.includes(service)) {
      const cycle = chain.slice(chain.indexOf(service)).map(({ name }) => name)
      throw new Error(`Services need each other: ${cycle.join(' → ')}.`)
    }
    const definition = replaced.get(service) ?? service.definition
    const given = typeof definition.needs === 'function' ? definition.needs() : definition.needs
    const needs = Object.entries(given ?? {}) as [string, Service<unknown>][]
    for (const [, needed] of needs) plan(needed, chain)
    planned.set(service, { service, definition, needs })
  }

  for (const service of wanted) plan(service, [])
  return [...planned.values()]
}
