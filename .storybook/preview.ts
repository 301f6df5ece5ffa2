import type { ProjectAnnotations } from 'storybook/internal/types'
import type { TinctRenderer } from '../stories/story.js'
import { renderToCanvas } from './render-story.js'
import { chromaticParameters, stopClockForSnapshots } from './snapshots.js'
import { globalTypes, initialGlobals } from './toolbar.js'

/** Storybook stops only CSS motion before axe runs, which would measure what is still fading in. */
function finishScriptedMotion(): void {
  for (const animation of document.getAnimations()) {
    const hasEnd = animation.effect?.getComputedTiming().endTime !== Infinity
    if (hasEnd && animation.constructor === Animation) animation.finish()
  }
}

/** Describing each element that passes takes axe as long as checking, and only the panel shows them. */
const axeOptions =
  import.meta.env.VITEST_STORYBOOK === 'false' ? { resultTypes: ['violations'] } : {}

const preview: ProjectAnnotations<TinctRenderer> = {
  renderToCanvas,
  globalTypes,
  initialGlobals,
  beforeAll: stopClockForSnapshots,
  afterEach: finishScriptedMotion,
  tags: ['autodocs'],
  parameters: {
    // The whole body, because overlays lie outside the story's own element.
    a11y: { test: 'error', context: 'body', options: axeOptions },
    chromatic: chromaticParameters,
    controls: { expanded: true, disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Screens',
          'Theme studio',
          'Foundations',
          'Layout',
          'Content',
          'Actions',
          'Forms',
          'Overlays',
          'Table',
          'Navigation',
        ],
      },
    },
  },
}

export default preview
