import { expect } from 'storybook/test'
import {
  checkbox,
  checkboxGroup,
  type CheckboxProps,
  flex,
  formControl,
  stack,
  storeOf,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { errorOf, sizes } from './choice-samples.js'

export default { title: 'Forms/Checkbox', component: checkbox } satisfies Meta

/** Its children are its label. */
export const Basic: Story<CheckboxProps> = {
  args: { value: true, size: 'normal', description: 'One email a month. Leave at any time.' },
  render: (args) => checkbox(args, 'Send me product news'),
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      sizes.map((size) =>
        flex(
          { css: { flexWrap: 'wrap', gap: 'tiny larger' } },
          checkbox({ size }, 'Off'),
          checkbox({ size, value: true }, 'On'),
          checkbox({ size, indeterminate: true }, 'Some'),
          checkbox({ size, value: true, color: 'success' }, 'Done'),
          checkbox({ size, value: true, readOnly: true }, 'Read-only'),
          checkbox({ size, disabled: true }, 'Disabled'),
          checkbox({ size, value: true, disabled: true }, 'Disabled and on'),
        ),
      ),
      formControl(
        { messages: errorOf('Accept the terms to go on') },
        checkbox('I accept the terms'),
      ),
    ),
}

/** A checkbox for all is indeterminate while only some are checked. */
export const SelectAll: Story = {
  render: () => {
    const items = ['Comments', 'Mentions', 'Deployments']
    const chosen = storeOf(['Mentions'])
    const hasAll = () => chosen.current.length === items.length
    return stack(
      { css: { gap: '0.375rem' } },
      checkbox(
        {
          value: hasAll,
          indeterminate: () => chosen.current.length > 0 && !hasAll(),
          onChange: (all) => chosen.set(all ? items : []),
        },
        'All notifications',
      ),
      checkboxGroup({
        items,
        value: chosen,
        'aria-label': 'Notifications',
        css: { marginInlineStart: 'larger' },
      }),
    )
  },
  play: async ({ canvas, userEvent }) => {
    const all = canvas.getByRole('checkbox', { name: 'All notifications' })
    await userEvent.click(all)
    await expect(canvas.getByRole('checkbox', { name: 'Comments' })).toBeChecked()
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Deployments' }))
    await expect(all).toBePartiallyChecked()
  },
}
