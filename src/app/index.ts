export {
  type AccessRule,
  type Can,
  definePolicy,
  type Policy,
  type PolicyDefinition,
} from './access.js'
export type { RouterOptions } from './router/addressing.js'
export {
  beforeExit,
  type BeforeExitOptions,
  type Guard,
  type Navigation,
  type Page,
  type PageContext,
  type Pages,
  type RouterViewOptions,
  type Verdict,
} from './router/page.js'
export { type Param, param, type ParamCodec } from './router/param.js'
export type { Match, Route, RouteDefinition, RouteValues } from './router/route-types.js'
export {
  type NavigateOptions,
  type PageOf,
  type RouteLink,
  type Router,
  routerOf,
} from './router/router.js'
export {
  defineService,
  type Replacement,
  replaceService,
  type Service,
  type ServiceDefinition,
  ServiceError,
} from './services/service.js'
export {
  type Services,
  type StartServicesOptions,
  startServices,
} from './services/start-services.js'
export { withServices, type WithServicesOptions } from './services/with-services.js'
