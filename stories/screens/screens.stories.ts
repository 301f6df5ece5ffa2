import { expect } from 'storybook/test'
import type { Meta, Story } from '../story.js'
import { dashboardScreen } from './dashboard/view.js'
import { settingsScreen } from './settings/view.js'
import { signInScreen } from './sign-in/view.js'

export default {
  title: 'Screens',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
} satisfies Meta

/** Every part of it is the kit's. Switch the theme, the language and the direction in the toolbar. */
export const Dashboard: Story = {
  render: () => dashboardScreen(),
}

export const Settings: Story = {
  render: () => settingsScreen(),
}

export const SignIn: Story = {
  render: () => signInScreen(),
}

export const SignInRefused: Story = {
  render: () => signInScreen(),
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Email' }), 'shop@example.com')
    await userEvent.type(canvas.getByLabelText(/^Password/), 'not-the-one{Enter}')
    await expect(await canvas.findByText(/Wrong email/, {}, { timeout: 5000 })).toBeVisible()
  },
}
