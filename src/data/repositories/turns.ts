/** Orders the calls of one repository, so that a slow reply never undoes a later one. */
export interface Turns {
  /** Starts after the writes before it, and settles after everything before it. */
  read<R>(job: () => R | Promise<R>): Promise<R>
  /** Starts after everything before it. */
  write<R>(job: () => R | Promise<R>): Promise<R>
}

/** Told when a run of calls begins and ends. Handlers that were queued meanwhile are part of it. */
export interface RunListener {
  begin?(): void
  end(): void
}

/** Makes the turns of a repository. */
export function turnsOf(listener: RunListener): Turns {
  let everything: Promise<unknown> = Promise.resolve()
  let writes = everything
  let isRunning = false

  function enter<R>(result: Promise<R>): Promise<R> {
    if (!isRunning) listener.begin?.()
    isRunning = true
    const mine = (everything = result.catch(() => {}))
    const endIfLast = (): void => {
      if (everything !== mine) return
      isRunning = false
      listener.end()
    }
    // A store starts its next handler some microtasks after this call has settled.
    void mine.then(() => setTimeout(endIfLast))
    return result
  }

  return {
    read(job) {
      const before = everything
      return enter(writes.then(job).finally(() => before))
    },
    write(job) {
      const result = enter(everything.then(job))
      writes = everything
      return result
    },
  }
}
