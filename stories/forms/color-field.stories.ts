import { expect, screen } from 'storybook/test'
import { colorField, type ColorFieldProps, formControl, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Colour field', component: colorField } satisfies Meta

const narrow = { maxWidth: 'smaller' } as const

/** Type any CSS colour, such as "tomato" or "oklch(0.6 0.2 260)". */
export const Basic: Story<ColorFieldProps> = {
  args: { alpha: false, size: 'normal' },
  render: (args) =>
    formControl({ label: 'Accent', css: narrow }, colorField({ value: '#3a4fd7', ...args })),
}

export const OpacityAndSwatches: Story = {
  render: () =>
    formControl(
      { label: 'Highlight', css: { ...narrow, minHeight: '24rem' } },
      colorField({
        value: '#0d9488',
        alpha: true,
        swatches: [
          { color: '#e11d48', label: 'Rose' },
          { color: '#f97316', label: 'Orange' },
          { color: '#facc15', label: 'Lemon' },
          { color: '#0d9488', label: 'Lagoon' },
          { color: '#3a4fd7', label: 'Indigo' },
          { color: '#8636c480', label: 'Violet veil' },
          'black',
          'white',
        ],
      }),
    ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(await screen.findByRole('radio', { name: 'Lagoon' })).toBeChecked()
  },
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      { css: narrow },
      colorField({ 'aria-label': 'Small', size: 'small', placeholder: 'None' }),
      colorField({ 'aria-label': 'Normal', alpha: true, value: '#e11d4880' }),
      colorField({ 'aria-label': 'Large', size: 'large', value: 'gold' }),
      colorField({ 'aria-label': 'Read-only', value: 'teal', readOnly: true }),
      colorField({ 'aria-label': 'Disabled', value: 'teal', disabled: true }),
    ),
}
