import type { ProjectAnnotations } from 'storybook/internal/types'
import type { TinctRenderer } from '../stories/story.js'
import { docsParameters } from './docs/page.js'
import { renderToCanvas } from './render-story.js'
import { chromaticParameters, stopClockForSnapshots } from './snapshots.js'
import { globalTypes, initialGlobals } from './toolbar.js'

const preview: ProjectAnnotations<TinctRenderer> = {
  renderToCanvas,
  globalTypes,
  initialGlobals,
  beforeAll: stopClockForSnapshots,
  tags: ['autodocs'],
  parameters: {
    // The whole body, because overlays lie outside the story's own element.
    a11y: { test: 'error', context: 'body' },
    chromatic: chromaticParameters,
    docs: docsParameters,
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
