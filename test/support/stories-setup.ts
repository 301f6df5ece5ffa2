import { currentTheme, setTheme } from 'tinct-ui'
import { dark, highContrast, light } from 'tinct-ui/themes'
import { afterEach, expect } from 'vitest'
import { expectAccessible, STYLE_RULES } from './view.js'

// Storybook has run axe in the story's own theme, and leaves the story standing until the next.
afterEach(async () => {
  expect(document.body.querySelector('[class]'), 'the story').not.toBeNull()
  const own = currentTheme.current
  for (const theme of [light, dark, highContrast].filter(({ name }) => name !== own.name)) {
    setTheme(theme)
    await expectAccessible(document.body, { runOnly: STYLE_RULES })
  }
})
