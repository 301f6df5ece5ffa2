import { check, checkObject, isOptions, refuse } from '../../core/check.js'
import { aFunction, aStore } from '../../core/kinds.js'
import type { HttpClient } from '../http/client.js'
import { HttpError } from '../http/http-error.js'
import { decodeReply, replyText } from '../http/read-json.js'
import type { QueryParameters } from '../http/url.js'
import { isRecord, JSON_TYPE, toJson } from '../json.js'
import { aClient, checkResource } from '../kinds.js'
import { decodeEntities, decodeEntity, encode, type EntityId, type Resource } from '../resource.js'
import { entityRepository } from './entity-repository.js'
import { queryRepository } from './query-repository.js'
import type { Backend, EntityRepository, ListOptions, QueryRepository } from './types.js'

/** What a REST repository takes. */
export interface RestOptions<Id extends EntityId> {
  /** The id of an entity that was never saved. It is sent by POST, all others by PUT. */
  initialId: Id
}

/** What `restQuery` takes. */
export interface RestQueryOptions<T, Id extends EntityId, Query>
  extends RestOptions<Id>, ListOptions<T> {
  /** Sends the request for a query. Default: a GET with the query's fields as parameters. */
  query?: (client: HttpClient, query: Query) => Promise<Response>
  /** Finds the list in the JSON of a reply. Default: the JSON is the list. */
  items?: (json: unknown) => unknown
}

/** A reply may hold only what the server has set, such as the id. */
function completed(reply: unknown, sent: unknown): unknown {
  return isRecord(reply) && isRecord(sent) ? { ...sent, ...reply } : reply
}

/** The reply to a write. A whole page comes from a login screen or a site's fallback route. */
async function confirmationOf(response: Response): Promise<string> {
  const body = await replyText(response)
  if (!/^\s*<(!doctype html|html)/i.test(body)) return body
  const { url, status } = response
  throw new HttpError('body', 'answered with a web page, not as an API.', { url, status, body })
}

function restBackend<T>(
  resource: Resource<T, EntityId>,
  client: HttpClient,
  initialId: EntityId,
): Backend<T> {
  const at = (id: EntityId): HttpClient => client.at(id as string)

  /** Some servers would keep the stand-in as the id. Its field is the one that `id` reads. */
  function withoutId(entity: T): unknown {
    const json = encode(resource, entity)
    if (!isRecord(json)) return json
    const holdsId = ([key, value]: [string, unknown]): boolean =>
      value === initialId && resource.id({ ...entity, [key]: `${initialId}?` }) === `${initialId}?`
    return Object.fromEntries(Object.entries(json).filter((field) => !holdsId(field)))
  }

  async function create(entity: T): Promise<T> {
    const sent = toJson(withoutId(entity))
    let response = await client.body(sent, JSON_TYPE).post()
    let text = await replyText(response)
    const location = response.headers.get('Location')
    if (!text && location) {
      response = await client.get(new URL(location, response.url))
      text = await replyText(response)
    }
    return decodeReply(response, text, (json) => {
      const saved = decodeEntity(resource, completed(json, JSON.parse(sent)))
      if (resource.id(saved) === initialId) throw new TypeError('The new entity was given no id.')
      return saved
    })
  }

  async function update(entity: T): Promise<T> {
    const id = resource.id(entity)
    const isOwnId = (value: unknown): boolean => String(value) === String(id)
    const sent = toJson(encode(resource, entity))
    const text = await confirmationOf(await at(id).body(sent, JSON_TYPE).put())
    try {
      const json: unknown = JSON.parse(text)
      // Without the id it is no part of the entity, but something like `{ status: 'ok' }`.
      const isPart = isRecord(json) && Object.values(json).some(isOwnId)
      const saved = decodeEntity(resource, isPart ? completed(json, JSON.parse(sent)) : json)
      return isOwnId(resource.id(saved)) ? saved : entity
    } catch {
      return entity // It is saved. A server need not send it back.
    }
  }

  return {
    isRemote: true,
    idOf: (entity) => resource.id(entity),
    isInitial: (id) => id === initialId,
    async load(id) {
      const response = await at(id).get()
      return decodeReply(response, await replyText(response), (json) =>
        decodeEntity(resource, json),
      )
    },
    save: (entity) => (resource.id(entity) === initialId ? create(entity) : update(entity)),
    async remove(id) {
      const response = await at(id).delete()
      if (response.status !== 404 && response.status !== 410) await confirmationOf(response)
    },
  }
}

function sendAsParameters(client: HttpClient, query: unknown = {}): Promise<Response> {
  if (isRecord(query)) return client.query(query as QueryParameters).get()
  throw new TypeError('A query is an object of parameters, unless the `query` option maps it.')
}

/** A repository of single entities, which live at `client.at(id)`. */
export function restEntity<T, Id extends EntityId>(
  resource: Resource<T, Id>,
  client: HttpClient,
  options: RestOptions<NoInfer<Id>>,
): EntityRepository<T, Id> {
  checkResource('restEntity', resource)
  check('restEntity', 'client', client, aClient)
  if (!isOptions(options)) refuse('restEntity', 'options', options, { name: '{ initialId }' })
  const { initialId } = options
  return entityRepository(restBackend(resource, client, initialId))
}

/** A repository of the list at the client's address. */
export function restQuery<T, Id extends EntityId, Query = QueryParameters | void>(
  resource: Resource<T, Id>,
  client: HttpClient,
  options: RestQueryOptions<NoInfer<T>, NoInfer<Id>, Query>,
): QueryRepository<T, Id, Query> {
  checkResource('restQuery', resource)
  check('restQuery', 'client', client, aClient)
  if (!isOptions(options)) refuse('restQuery', 'options', options, { name: '{ initialId }' })
  checkObject(
    'restQuery',
    'options',
    options,
    {},
    { store: aStore, query: aFunction, items: aFunction },
  )
  const { initialId, query: send = sendAsParameters, items = (json) => json } = options

  async function find(query: Query): Promise<T[]> {
    const response = await send(client, query)
    const text = await replyText(response)
    return decodeReply(response, text, (json) => decodeEntities(resource, items(json)))
  }

  return queryRepository(restBackend(resource, client, initialId), find, options)
}
