import { Effect } from './graph.js'

class FunctionEffect extends Effect {
  protected readonly work: () => void

  constructor(work: () => void) {
    super()
    this.work = work
  }
}

/**
 * Runs `work` now, and again whenever a value that it read has changed. Each run is a scope, which
 * ends before the next. What it throws is reported. Returns a function that stops it.
 */
export function effect(work: () => void): () => void {
  const node = new FunctionEffect(() => work()).start()
  return () => node.dispose()
}
