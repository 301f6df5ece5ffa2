export {
  type Collection,
  collectionOf,
  type CollectionQuery,
  type Filter,
  type Filters,
  type RangeFilter,
  type RangeReply,
  type RangeRequest,
  type SetFilter,
  type SortKey,
  type TextFilter,
} from './collection.js'
export {
  type Authentication,
  authentication,
  type AuthenticationOptions,
} from './http/authentication.js'
export { type FetchOptions, type FormFields, http, type HttpClient } from './http/client.js'
export { HttpError, type HttpErrorKind } from './http/http-error.js'
export type { Middleware, RequestContext, ResponseContext } from './http/middleware.js'
export { ensureOk, readJson } from './http/read-json.js'
export type { QueryParameters, QueryValue } from './http/url.js'
export { BatchError, type BatchFailure } from './repositories/batch-error.js'
export {
  type FollowsOtherTabs,
  localStorageEntity,
  type LocalStorageOptions,
  localStorageQuery,
  type LocalStorageQueryOptions,
} from './repositories/local-storage.js'
export {
  restEntity,
  type RestOptions,
  restQuery,
  type RestQueryOptions,
} from './repositories/rest.js'
export type { EntityRepository, QueryRepository } from './repositories/types.js'
export type { EntityId, Resource, Serializer } from './resource.js'
export {
  type PersistedStore,
  persistedStore,
  type PersistedStoreOptions,
} from './storage/persisted-store.js'
export { StorageError, type StorageErrorKind } from './storage/storage-error.js'
export {
  restCollection,
  type RestCollectionOptions,
  searchIn,
  type SearchInOptions,
} from './rest-collection.js'
export type { ReconnectOptions } from './socket/back-off.js'
export { SocketError, type SocketErrorKind } from './socket/socket-error.js'
export {
  type Socket,
  socket,
  type SocketData,
  type SocketMessage,
  type SocketOptions,
  type SocketState,
} from './socket/socket.js'
