import { dequal } from 'dequal'
import type { Args, RenderContext } from 'storybook/internal/types'
import { emitTransformCode } from 'storybook/preview-api'
import { mount } from 'tinct-ui'
import type { TinctRenderer } from '../stories/story.js'
import { applyToolbar, markLanguage } from './toolbar.js'

const shown = new WeakMap<Element, { args: Args; unmount: () => void }>()

function clear(canvas: Element): void {
  shown.get(canvas)?.unmount()
  shown.delete(canvas)
}

/**
 * Runs a story inside `mount`, and ends its scope when the story is left or its args change.
 * Storybook also renders on each use of the toolbar. Then the view stays, with all typed into it.
 */
export function renderToCanvas(
  { storyContext, storyFn, showMain, forceRemount }: RenderContext<TinctRenderer>,
  canvas: HTMLElement,
): () => void {
  const { args, globals, viewMode } = storyContext
  // A docs page holds many stories, and its own text is English.
  if (viewMode === 'docs') markLanguage(canvas, globals)
  else applyToolbar(globals)

  showMain()
  if (forceRemount || !dequal(shown.get(canvas)?.args, args)) {
    clear(canvas)
    shown.set(canvas, { args, unmount: mount(canvas, storyFn) })
    // Storybook updates the code by itself only for a story that is one element.
    void emitTransformCode(storyContext.name, storyContext)
  }
  return () => clear(canvas)
}
