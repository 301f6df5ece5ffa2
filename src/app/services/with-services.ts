import { check, needsDom } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { aList } from '../../core/kinds.js'
import { storeOf } from '../../core/store/store-of.js'
import type { Child } from '../../dom/children.js'
import { aView } from '../../dom/kinds.js'
import { renderAwait } from '../../dom/regions/render-await.js'
import { render } from '../../dom/regions/render.js'
import type { Service } from './service.js'
import { type StartServicesOptions, startServices } from './start-services.js'

/** What shows in place of a view whose services are not running. */
export interface WithServicesOptions extends StartServicesOptions {
  /** Shown while they start. */
  pending?: () => Child
  /** Shown if one fails, which is reported too. Without it, the error goes to an error boundary. */
  failed?: (error: unknown, retry: () => void) => Child
}

/** Starts services, and shows a view in which `inject` gives them. They stop after it has ended. */
export function withServices(
  services: readonly Service<unknown>[],
  view: () => Child,
  { pending, failed, replace }: WithServicesOptions = {},
): DocumentFragment {
  needsDom('withServices')
  check('withServices', 'services', services, aList)
  check('withServices', 'view', view, aView)
  const attempt = storeOf(0)
  const retry = (): void => attempt.update((count) => count + 1)

  function failure(error: unknown): Child {
    if (!failed) throw error
    handleError(error)
    return failed(error, retry)
  }

  return render(attempt, () =>
    renderAwait(startServices(services, { replace }), {
      pending,
      done: (running) => running.provide(view),
      failed: failure,
    }),
  )
}
