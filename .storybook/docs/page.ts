import {
  Controls,
  Description,
  DocsContainer,
  type DocsContainerProps,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks'
import { createElement, Fragment, type ReactNode } from 'react'
import { chromeTheme } from '../chrome-theme.js'
import { applyToolbar, initialGlobals, markLanguage, themeOf } from '../toolbar.js'
import './page.css'

/** Storybook renders a docs page anew on each use of the toolbar. */
function ThemedContainer(props: DocsContainerProps): ReactNode {
  const [story] = props.context.componentStories()
  const globals = story ? props.context.getStoryContext(story).userGlobals : initialGlobals
  applyToolbar(globals)
  // The page's own text is English. The stories on it take the toolbar's language.
  markLanguage(document.documentElement, { language: 'en', direction: 'ltr' })
  return createElement(DocsContainer, { ...props, theme: chromeTheme(themeOf(globals)) })
}

/** A component's page starts with its first story and its props. Any other lists its stories. */
function Page(): ReactNode {
  const { component } = useOf('meta', ['meta']).preparedMeta
  const lead = [
    createElement(Description, { of: 'story' }),
    createElement(Primary),
    createElement(Controls),
  ]
  return createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Description, { of: 'meta' }),
    ...(component ? lead : []),
    createElement(Stories, { title: createElement(Fragment), includePrimary: !component }),
  )
}

/** How the docs pages look. */
export const docsParameters = {
  container: ThemedContainer,
  page: Page,
  codePanel: true,
  source: { language: 'typescript' },
}
