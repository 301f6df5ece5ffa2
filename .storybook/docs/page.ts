import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks'
import type { PreparedStory } from 'storybook/internal/types'
import { chromeTheme } from '../chrome-theme.js'
import { applyToolbar, initialGlobals, themeOf } from '../toolbar.js'
import './page.css'

/** Storybook renders a docs page anew on each use of the toolbar. */
function ThemedContainer(props: DocsContainerProps): ReturnType<typeof DocsContainer> {
  const [story] = props.context.componentStories()
  const globals = story ? props.context.getStoryContext(story).userGlobals : initialGlobals
  // The page's own text is English. The stories on it take the toolbar's direction.
  applyToolbar({ ...globals, direction: 'ltr' })
  return DocsContainer({ ...props, theme: chromeTheme(themeOf(globals)) })
}

/** How the docs pages look. */
export const docsParameters = {
  container: ThemedContainer,
  codePanel: true,
  source: { language: 'typescript' },
  // The first story already stands above the props table.
  stories: { filter: ({ parameters }: PreparedStory): boolean => !parameters.docs.isFirst },
}
