import { needsFunction } from '../needs-function.js'
import { Effect } from './graph.js'

class FunctionEffect extends Effect {
  work!: () => void
}

/**
 * Runs `work` now, and again whenever a value that it read has changed. Each run is a scope, which
 * ends before the next. What it throws is reported. Returns a function that stops it.
 */
export function effect(work: () => void): () => void {
  needsFunction('effect', work)
  const node = new FunctionEffect()
  node.work = work
  node.start()
  return () => node.dispose()
}
