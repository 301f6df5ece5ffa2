import type { StandardSchemaV1 } from '@standard-schema/spec'
import { conform } from './json.js'

/** How a value becomes JSON and comes back. Plain data needs none of it. */
export interface Serializer<T> {
  /** Turns a value into what `JSON.stringify` is given. */
  serialize?(value: T): unknown
  /** Turns what `JSON.parse` gave into a value. */
  deserialize?(json: unknown): T
  /** Checks each value that is read, after `deserialize`. Its output is used. Not async. */
  schema?: StandardSchemaV1<unknown, NoInfer<T>>
}

/** An id. `null` and `undefined` serve only as that of an entity which has yet to get one. */
export type EntityId = string | number | null | undefined

/** A kind of entity. */
export interface Resource<T, Id extends EntityId = string> extends Serializer<T> {
  /** Gives what tells an entity from all others, and names it in an address or a key. */
  id(entity: T): Id
}

/** The JSON form of a value. */
export function encode<T>(serializer: Serializer<T>, value: T): unknown {
  return serializer.serialize ? serializer.serialize(value) : value
}

/** The checked value of some JSON. */
export function decode<T>(serializer: Serializer<T>, json: unknown): T {
  const value = serializer.deserialize ? serializer.deserialize(json) : (json as T)
  return serializer.schema ? conform(serializer.schema, value) : value
}

/** The checked entity of some JSON, which has to have an id. */
export function decodeEntity<T>(resource: Resource<T, EntityId>, json: unknown): T {
  if (json === null || json === undefined) throw new TypeError('There is no entity.')
  const entity = decode(resource, json)
  if ((resource.id(entity) ?? '') === '') throw new TypeError('An entity has no id.')
  return entity
}

/** The checked entities of a JSON list. */
export function decodeEntities<T>(resource: Resource<T, EntityId>, json: unknown): T[] {
  if (!Array.isArray(json)) throw new TypeError('It is not a list.')
  return json.map((each) => decodeEntity(resource, each))
}
