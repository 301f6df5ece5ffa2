import type { ReactiveNode } from 'alien-signals/system'

/** The effect or derived value that is running, and that comes to depend on whatever is read. */
export let observer: ReactiveNode | undefined

/** Makes `node` the observer and returns the one to restore. */
export function observeWith(node: ReactiveNode | undefined): ReactiveNode | undefined {
  const previous = observer
  observer = node
  return previous
}

/** Runs `read` without making the surrounding effect or derived value depend on what it reads. */
export function untracked<T>(read: () => T): T {
  const previous = observeWith(undefined)
  try {
    return read()
  } finally {
    observer = previous
  }
}
