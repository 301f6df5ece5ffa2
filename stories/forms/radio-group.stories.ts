import { expect } from 'storybook/test'
import { flex, formControl, h, radioGroup, type RadioGroupProps, stack, storeOf } from 'tinct-ui'
import { radioGroup as headlessRadioGroup } from 'tinct-ui/headless'
import type { Meta, Story } from '../story.js'
import { errorOf, sizes } from './choice-samples.js'

export default { title: 'Forms/Radio group', component: radioGroup } satisfies Meta

const items = ['Daily', 'Weekly', 'Never']

/** A `formControl` gives it a legend. */
export const Basic: Story<RadioGroupProps<string>> = {
  args: { items, value: 'Weekly', orientation: 'vertical', size: 'normal' },
  render: (args) => formControl({ label: 'Send a digest' }, radioGroup(args)),
}

/** Items can be of any type, and have any number of descriptions. */
export const Cards: Story = {
  render: () => {
    const plans = [
      { id: 'free', title: 'Free', notes: ['For one person', '€0 a month'] },
      { id: 'team', title: 'Team', notes: ['Up to 20 seats', '€24 a month'] },
      { id: 'firm', title: 'Enterprise', notes: ['Talk to sales first'], closed: true },
    ]
    return formControl(
      { label: 'Plan', css: { maxWidth: 'large' } },
      radioGroup({
        items: plans,
        value: plans[0],
        itemKey: (plan) => plan.id,
        itemFormat: (plan) => plan.title,
        itemDescription: (plan) => plan.notes,
        itemDisabled: (plan) => plan.closed,
        variant: 'card',
        orientation: 'horizontal',
      }),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('€24 a month'))
    await expect(canvas.getByRole('radio', { name: 'Team' })).toBeChecked()
  },
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      sizes.map((size) =>
        radioGroup({ items, size, value: 'Daily', orientation: 'horizontal', 'aria-label': size }),
      ),
      flex(
        { css: { flexWrap: 'wrap', gap: 'normal huge' } },
        formControl({ label: 'Read-only', readOnly: true }, radioGroup({ items, value: 'Daily' })),
        formControl({ label: 'Disabled', disabled: true }, radioGroup({ items, value: 'Daily' })),
        formControl({ label: 'Invalid', messages: errorOf('Choose one') }, radioGroup({ items })),
      ),
    ),
}

/** Colour swatches, from `tinct-ui/headless` and plain elements. */
export const Headless: Story = {
  render: () => {
    const colors = { Coral: '#d9483b', Moss: '#3f8f4f', Lake: '#2b7bc4', Plum: '#9550c2' }
    const names = Object.keys(colors) as (keyof typeof colors)[]
    const group = headlessRadioGroup({ items: names, value: storeOf(names[2]) })
    return h.div(
      { ref: group.root, 'aria-label': 'Colour', css: { display: 'flex', gap: 'smaller' } },
      group.options((option) =>
        h.input({
          ref: option.input,
          'aria-label': option.text,
          style: { color: () => colors[option.item.current] },
          css: {
            appearance: 'none',
            forcedColorAdjust: 'none',
            width: 32,
            height: 32,
            margin: 0,
            padding: 3,
            border: '2px solid transparent',
            borderRadius: 'full',
            backgroundColor: 'currentColor',
            backgroundClip: 'content-box',
            _checked: { borderColor: 'currentColor' },
          },
        }),
      ),
    )
  },
}
