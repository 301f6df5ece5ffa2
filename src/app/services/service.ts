import { check, checkObject } from '../../core/check.js'
import { aFunction, aText, having } from '../../core/kinds.js'
import type { ContextKey } from '../../core/reactive/context.js'
import { reasonOf } from '../../core/reason.js'

/** Services by the names under which `start` gets them. */
export type Needs = Readonly<Record<string, ContextKey<unknown>>>

type Started<N> = { readonly [Name in keyof N]: N[Name] extends ContextKey<infer T> ? T : never }

/** What a service needs, and how it starts and stops. */
export interface ServiceDefinition<T, N extends Needs = Needs> {
  /** The services that start before it and stop after it. A function may name later ones. */
  readonly needs?: N | (() => N)
  /**
   * Makes the service, in a scope that ends when it stops. The signal aborts when the app stops, or
   * another service fails to start.
   */
  start(needs: Started<N>, context: { readonly signal: AbortSignal }): T | PromiseLike<T>
  /** Releases what it holds. The services that it needs wait for this. */
  stop?(service: T): unknown
}

/** Something that an app starts once and uses anywhere. `inject` gives it, and `provide` fakes it. */
export interface Service<T> extends ContextKey<T> {
  /** How it starts, unless `startServices` is given a replacement. */
  readonly definition: ServiceDefinition<T>
}

/** Another definition for a service. Make one with `replaceService`. */
export interface Replacement {
  /** The service that others go on asking for. */
  readonly service: Service<unknown>
  /** What is started in its place. */
  readonly definition: ServiceDefinition<unknown>
}

/** A service has failed to start or to stop. Its `cause` is what was thrown. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError'
  /** The name of the service. */
  readonly service: string

  constructor(service: string, action: 'start' | 'stop', cause: unknown) {
    super(`The service "${service}" failed to ${action}: ${reasonOf(cause)}`, { cause })
    this.service = service
  }
}

/** Defines a service. Nothing runs until it is started. */
export function defineService<T, N extends Needs = Record<never, never>>(
  name: string,
  definition: ServiceDefinition<T, N>,
): Service<T> {
  check('defineService', 'name', name, aText)
  checkObject(
    `defineService("${name}")`,
    'definition',
    definition,
    { start: aFunction },
    { stop: aFunction },
  )
  const fallback = (): never => {
    throw new Error(
      `The service "${name}" is not running here. List it where the app starts its services.`,
    )
  }
  return { name, fallback, definition }
}

/** Stands in for a service, as in a test. What only the original needs is not started. */
export function replaceService<T, N extends Needs = Record<never, never>>(
  service: Service<T>,
  definition: ServiceDefinition<NoInfer<T>, N>,
): Replacement {
  check('replaceService', 'first argument', service, having('fallback', 'a service'))
  checkObject('replaceService', 'definition', definition, { start: aFunction })
  return { service, definition: defineService(service.name, definition).definition }
}
