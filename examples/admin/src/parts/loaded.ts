import { type Child, render, renderAwait, storeOf } from 'tinct-ui'
import { failed, loading } from './notices.js'

/** Shows a spinner, and then the view of what `load` gives or a way to try again. */
export function loaded<T>(load: () => Promise<T>, view: (value: T) => Child): Child {
  const attempt = storeOf(1)
  const retry = (): void => attempt.set(attempt.current + 1)
  return render(attempt, () =>
    renderAwait(load(), { pending: loading, done: view, failed: (error) => failed(error, retry) }),
  )
}
