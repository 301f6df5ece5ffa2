export { isValid, onCleanup, untracked } from './checked.js'
export { type ErrorHandler, setErrorHandler } from './errors.js'
export { type ContextKey, contextKey, inject, provide } from './reactive/context.js'
export { effect } from './reactive/effect.js'
export { batch } from './reactive/graph.js'
export {
  derived,
  type DerivedOptions,
  type Reactive,
  read,
  type Readable,
} from './reactive/readable.js'
export { createScope, currentScope, type Scope } from './reactive/scope.js'
export { bind, bindBoth } from './store/bind.js'
export { type Draft, draftOf } from './store/draft.js'
export { historyOf, type HistoryOptions, type StoreHistory } from './store/history.js'
export type { Row } from './store/keyed-rows.js'
export { byId, type Lens, lensOf, type LensOptions, narrow, orDefault } from './store/lens.js'
export { type ListActions, listOf } from './store/list.js'
export { storeOf, type StoreOptions } from './store/store-of.js'
export { type Tracker, tracker } from './store/tracker.js'
export type { EmittingHandler, Handler, HandlerResult, Store } from './store/types.js'
export type { Inspector } from './validation/inspector.js'
export type { Message, Severity } from './validation/message.js'
export { type ServerMessage, setMessages } from './validation/server-messages.js'
export {
  type Check,
  type Report,
  type Rule,
  validation,
  type Validator,
} from './validation/validation.js'
