import { formControl, h, selectField, type SelectFieldProps, stack } from 'tinct-ui'
import { expect, screen, waitFor } from 'storybook/test'
import type { Meta, Story } from '../story.js'
import { cities } from './places.js'

export default { title: 'Forms/Select field', component: selectField } satisfies Meta

const roles = ['Viewer', 'Commenter', 'Editor', 'Owner']
const room = { maxWidth: 'small', minHeight: '22rem' } as const

const open: Story['play'] = async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('combobox'))
  const panel = screen.getByRole('listbox').parentElement
  await waitFor(() => expect(panel).toHaveStyle({ opacity: '1' }), { timeout: 10_000 })
}

/** Typing the first letters of an item goes to it. */
export const Basic: Story<Omit<SelectFieldProps<string>, 'items'>> = {
  args: { placeholder: 'Choose a role', size: 'normal', clearable: true },
  render: (args) =>
    formControl(
      { label: 'Role', css: { maxWidth: 'small' } },
      selectField({ ...args, items: roles }),
    ),
}

export const Groups: Story = {
  render: () =>
    h.div(
      { css: room },
      selectField({
        'aria-label': 'Office',
        items: cities,
        itemFormat: (city) => city.name,
        itemGroup: (city) => city.country,
        itemDisabled: (city) => city.name === 'Salzburg',
        value: cities[1],
      }),
    ),
  play: open,
}

/** The list stays open while items are picked. */
export const Multiple: Story = {
  render: () =>
    h.div(
      { css: room },
      selectField({
        'aria-label': 'Roles',
        items: roles,
        multiple: true,
        clearable: true,
        value: ['Commenter', 'Editor'],
      }),
    ),
  play: open,
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      (['small', 'normal', 'large'] as const).map((size) =>
        selectField({ 'aria-label': 'Role', items: roles, value: 'Editor', size }),
      ),
      selectField({ 'aria-label': 'Read-only', items: roles, value: 'Owner', readOnly: true }),
      selectField({ 'aria-label': 'Disabled', items: roles, value: 'Viewer', disabled: true }),
      formControl(
        { label: 'Role', messages: [{ path: '', severity: 'error', text: 'Choose a role' }] },
        selectField({ items: roles, placeholder: 'None yet' }),
      ),
    ),
}
