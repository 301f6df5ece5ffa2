import { expect } from 'storybook/test'
import {
  button,
  currentTheme,
  extendTheme,
  flex,
  formControl,
  grid,
  heading,
  inputField,
  paper,
  stack,
  storeOf,
  themeScope,
} from 'tinct-ui'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'
import type { Meta, Story } from '../story.js'

/** `themeScope` themes a part of the page, whatever the theme around it. */
export default { title: 'Foundations/Theme scope' } satisfies Meta

const forest = extendTheme(light, {
  name: 'forest',
  colors: { primary: { main: '#0f6b4f' } },
  fonts: { heading: 'Georgia, serif' },
  components: { button: { base: { borderRadius: 'full' } } },
})

function invitation() {
  return paper(
    stack(
      heading({ size: 'normal' }, 'Theme: ', () => currentTheme.current.name),
      formControl(
        { label: 'Email' },
        inputField({ type: 'email', placeholder: 'you@example.com' }),
      ),
      flex(
        { gap: 'smaller', wrap: 'wrap' },
        button('Invite'),
        button({ variant: 'outline' }, 'Copy link'),
      ),
    ),
  )
}

/** The scope's own background would show at the paper's corners. */
const unboxed = { css: { display: 'contents' } } as const

export const ReadyThemes: Story = {
  render: () =>
    grid(
      { columns: { sm: 1, md: 2 } },
      [light, dark, highContrast, largeFonts].map((theme) =>
        themeScope(theme, invitation, unboxed),
      ),
    ),
}

/** `extendTheme` changes tokens and components, and keeps the rest. */
export const OwnTheme: Story = {
  render: () => stack({ css: { maxWidth: 'small' } }, themeScope(forest, invitation, unboxed)),
}

/** Given a store, the scope follows it and rebuilds nothing. */
export const Switching: Story = {
  render: () => {
    const theme = storeOf(light)
    const toggle = () => theme.set(theme.current === light ? dark : light)
    return stack(
      { css: { maxWidth: 'small' } },
      button({ variant: 'outline', onClick: toggle, css: { alignSelf: 'start' } }, 'Switch'),
      themeScope(theme, invitation, unboxed),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Email'), 'team@example.com')
    await userEvent.click(canvas.getByRole('button', { name: 'Switch' }))
    await expect(canvas.getByRole('heading')).toHaveTextContent('Theme: dark')
    await expect(canvas.getByLabelText('Email')).toHaveValue('team@example.com')
  },
}
