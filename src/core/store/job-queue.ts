/** Runs jobs one at a time in the order given. A job that finds no other starts at once. */
export class JobQueue {
  private readonly waiting: (() => Promise<void> | void)[] = []
  private busy = false

  /** The job must neither throw nor reject. */
  add(job: () => Promise<void> | void): void {
    this.waiting.push(job)
    if (!this.busy) this.drain()
  }

  private drain(): void {
    this.busy = true
    for (let job = this.waiting.shift(); job; job = this.waiting.shift()) {
      const running = job()
      if (running) {
        void running.then(() => this.drain())
        return
      }
    }
    this.busy = false
  }
}

/** Whether `value` can be awaited. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}
