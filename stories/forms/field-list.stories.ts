import { expect } from 'storybook/test'
import { fieldList, type FieldListProps, formControl, inputField, storeOf } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Field list', component: fieldList } satisfies Meta

interface Guest {
  id: number
  name: string
  email: string
}

let lastId = 0
const guest = (name = '', email = ''): Guest => ({ id: ++lastId, name, email })

function guestProps(...guests: Guest[]): FieldListProps<Guest> {
  return {
    label: 'Guests',
    value: storeOf(guests),
    key: ({ id }) => id,
    create: guest,
    rowLabel: (position) => `Guest ${position}`,
    addLabel: 'Add a guest',
    emptyText: 'Nobody is invited yet',
    css: { maxWidth: 'normal' },
  }
}

export const Basic: Story<Pick<FieldListProps<Guest>, 'reorderable' | 'min' | 'max'>> = {
  args: { reorderable: true, min: 1, max: 4 },
  render: (args) =>
    fieldList({ ...guestProps(guest('Ada', 'ada@example.com'), guest()), ...args }, (row) => [
      formControl({ label: 'Name' }, inputField({ value: row.at('name') })),
      formControl({ label: 'Email' }, inputField({ value: row.at('email'), type: 'email' })),
    ]),
}

/** For rows of one input. */
export const Inline: Story = {
  render: () =>
    fieldList({ ...guestProps(guest('Ada'), guest('Grace')), variant: 'inline' }, (row) =>
      formControl({}, inputField({ 'aria-label': 'Name', value: row.at('name') })),
    ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Add a guest' }))
    await expect(canvas.getAllByRole('textbox').at(-1)).toHaveFocus()
  },
}

export const Empty: Story = {
  render: () =>
    fieldList(guestProps(), (row) =>
      formControl({ label: 'Name' }, inputField({ value: row.at('name') })),
    ),
}
