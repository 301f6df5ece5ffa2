import { expect, screen, waitFor } from 'storybook/test'
import { addLocales, localeScope } from 'tinct-ui'
import ar from 'tinct-ui/locales/ar'
import type { Meta, Story } from '../story.js'
import { checkout } from './checkout/view.js'

export default { title: 'Forms/Checkout' } satisfies Meta

/**
 * Nested data in one store, a zod schema, a list of fields and a combobox. Its own texts are in
 * English and Arabic, and follow the toolbar's language.
 */
export const Basic: Story = {
  render: () => checkout(),
}

/** The same view in a `localeScope`. The Arabic texts are model-made. */
export const InArabic: Story = {
  render: () => {
    addLocales(ar)
    return localeScope('ar-EG', checkout)
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(
      canvas.getByRole('textbox', { name: 'البريد الإلكتروني' }),
      'layla@example.com',
    )
    await userEvent.type(canvas.getByRole('combobox', { name: 'المدينة' }), 'الد')
    await expect(screen.getAllByRole('option')).toHaveLength(2)
    const panel = screen.getByRole('listbox').parentElement
    await waitFor(() => expect(panel).toHaveStyle({ opacity: '1' }), { timeout: 10_000 })
  },
}

/** A submit shows the schema's messages at their fields, and goes to the first. */
export const Refused: Story = {
  render: () => checkout(),
  play: async ({ canvas, canvasElement }) => {
    canvasElement.querySelector('form')?.requestSubmit()
    const [first] = canvas.getAllByRole('textbox')
    await waitFor(() => expect(first).toHaveFocus())
    await expect(first).toBeInvalid()
  },
}
