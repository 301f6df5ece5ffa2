import { expect } from 'storybook/test'
import type { Meta, Story } from '../story.js'
import { themeStudio } from './view.js'

export default {
  title: 'Theme studio',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
} satisfies Meta

export const FromAColour: Story = {
  render: () => themeStudio(),
}

/** A designer's file with a weak grey and a token that cannot be read. */
export const FromATokenFile: Story = {
  render: () => themeStudio(),
  play: async ({ canvas, canvasElement, userEvent }) => {
    const tokens = {
      brand: { $type: 'color', 500: { $value: '#c2410c' }, 600: { $value: '{brand.700}' } },
      colors: { borderStrong: { $type: 'color', $value: '#8f8f8f' } },
      radii: { normal: { $type: 'dimension', $value: { value: 2, unit: 'px' } } },
    }
    const picker = canvasElement.querySelector<HTMLInputElement>('input[type=file]')!
    await userEvent.upload(picker, new File([JSON.stringify(tokens)], 'brand.tokens.json'))
    await expect(await canvas.findByText(/^Failing pairs/, {}, { timeout: 5000 })).toBeVisible()
  },
}
