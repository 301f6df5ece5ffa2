import { check } from '../core/check.js'
import { type Reactive, read } from '../core/index.js'
import { having } from '../core/kinds.js'
import {
  type Collection,
  collectionOf,
  type Filters,
  type RangeRequest,
  type SortKey,
} from './collection.js'
import type { HttpClient } from './http/client.js'
import { decodeReply, replyText } from './http/read-json.js'
import { jsonServerParameters, jsonServerReply } from './json-server.js'
import { aClient, checkResource } from './kinds.js'
import { decodeEntities, type EntityId, type Resource } from './resource.js'

/** How to speak to a server other than json-server. */
export interface RestCollectionOptions {
  /** Sends the request for a range. The client has the range's signal already. */
  request?: (client: HttpClient, range: RangeRequest) => Promise<Response>
  /** Finds the list and the total in a reply. Default: its JSON, and `X-Total-Count`. */
  reply?: (json: unknown, response: Response) => { items: unknown; total: number }
}

function askJsonServer(client: HttpClient, range: RangeRequest): Promise<Response> {
  return client.query(jsonServerParameters(range)).get()
}

/** A collection that the server at the client's address searches, filters, sorts and pages. */
export function restCollection<T>(
  resource: Resource<T, EntityId>,
  client: HttpClient,
  { request = askJsonServer, reply = jsonServerReply }: RestCollectionOptions = {},
): Collection<T> {
  checkResource('restCollection', resource)
  check('restCollection', 'client', client, aClient)
  return collectionOf(async (range) => {
    const response = await request(client.signal(range.signal), range)
    const text = await replyText(response)
    range.signal.throwIfAborted()
    return decodeReply(response, text, (json) => {
      const { items, total } = reply(json, response)
      if (!(Number.isInteger(total) && total >= 0)) {
        throw new TypeError(`The total is no count, but ${typeof total} ${total}.`)
      }
      const entities = decodeEntities(resource, items)
      const wanted = range.end - range.start
      if (entities.length <= wanted) return { items: entities, total }
      throw new TypeError(`It has ${entities.length} items, for a range of ${wanted}.`)
    })
  })
}

/** Which of a collection's matches `searchIn` gives. */
export interface SearchInOptions {
  /** How many at most. Default: 21, one more than a combobox shows, which then gives a hint. */
  limit?: number
  /** Conditions that the matches have to meet too, read for each search. Default: none. */
  filters?: Reactive<Filters>
  /** The order of the matches, read for each search. Default: the collection's own. */
  sorting?: Reactive<readonly SortKey[]>
}

// Without `& object`, TypeScript infers no item type from `combobox({ items: searchIn(…) })`.
type Search<T> = ((text: string, context: { signal: AbortSignal }) => Promise<readonly T[]>) &
  object

/** Makes the `items` of a combobox from a collection. */
export function searchIn<T>(
  collection: Collection<T>,
  { limit = 21, filters = {}, sorting = [] }: SearchInOptions = {},
): Search<T> {
  check('searchIn', 'first argument', collection, having('fetchRange', 'a Collection'))
  return async (search, { signal }) => {
    const query = { search, filters: read(filters), sorting: read(sorting) }
    const { items } = await collection.fetchRange({ ...query, start: 0, end: limit, signal })
    return items
  }
}
