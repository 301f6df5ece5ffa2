import { effect } from '../../core/reactive/effect.js'
import { read, type Readable } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import type { Level } from './stage.js'

function titleOf({ step, params, query }: Level): string | undefined {
  const { title } = step.page
  if (typeof title !== 'function') return read(title)
  return title({ params: params.current, query: query.current })
}

/** Gives the document the title of the innermost page that has one, until the scope ends. */
export function showTitles(
  levels: Readable<readonly Level[]>,
  format = (title: string): string => title,
): void {
  const original = document.title
  effect(() => {
    const title = levels.current.map(titleOf).findLast(Boolean)
    document.title = title ? format(title) : original
  })
  onCleanup(() => (document.title = original))
}
