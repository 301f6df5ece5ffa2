import { checkObject, needsDom } from '../../core/check.js'
import { Signal } from '../../core/reactive/graph.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { effect } from '../../core/reactive/effect.js'
import { onCleanup } from '../../core/reactive/scope.js'
import type { Child } from '../children.js'
import { aView } from '../kinds.js'
import type { RegionOptions } from './block.js'
import { render } from './render.js'

/** What `renderAwait` shows at each stage of a promise. */
export interface AwaitViews<T> extends RegionOptions {
  /** Shown until the promise settles. */
  pending?: () => Child
  /** Shown once it has resolved. */
  done: (value: T) => Child
  /** Shown if it rejects. Without this view, the error goes to the nearest error boundary. */
  failed?: (error: unknown) => Child
}

function rethrow(error: unknown): never {
  throw error
}

/** Shows the state of a promise. Given a reactive one, it heeds only the latest. */
export function renderAwait<T>(
  source: Reactive<PromiseLike<T>>,
  views: AwaitViews<T>,
): DocumentFragment {
  needsDom('renderAwait')
  checkObject('renderAwait', 'views', views, { done: aView }, { pending: aView, failed: aView })
  const { pending, done, failed = rethrow, transition } = views
  const view = new Signal(pending)
  const start = async (): Promise<T> => read(source)

  effect(() => {
    let latest = true
    onCleanup(() => (latest = false))
    view.set(pending)
    start().then(
      (value) => latest && view.set(() => done(value)),
      (error: unknown) => latest && view.set(() => failed(error)),
    )
  })
  return render(
    () => view.get(),
    (shown) => shown?.(),
    { transition },
  )
}
