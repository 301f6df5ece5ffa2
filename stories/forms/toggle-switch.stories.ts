import { flex, stack, toggleSwitch, type ToggleSwitchProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { errorOf, sizes } from './choice-samples.js'

export default { title: 'Forms/Toggle switch', component: toggleSwitch } satisfies Meta

/** For a setting that takes effect at once. Its children are its label. */
export const Basic: Story<ToggleSwitchProps> = {
  args: { value: true, size: 'normal' },
  render: (args) => toggleSwitch(args, 'Save drafts as I type'),
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      sizes.map((size) =>
        flex(
          { css: { flexWrap: 'wrap', gap: 'smaller larger' } },
          toggleSwitch({ size }, 'Off'),
          toggleSwitch({ size, value: true }, 'On'),
          toggleSwitch({ size, value: true, readOnly: true }, 'Read-only'),
          toggleSwitch({ size, messages: errorOf('Turn this on') }, 'Invalid'),
          toggleSwitch({ size, disabled: true }, 'Disabled'),
          toggleSwitch({ size, value: true, disabled: true }, 'Disabled and on'),
        ),
      ),
    ),
}

/** With the label first, switches line up at the far end. */
export const Settings: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      toggleSwitch(
        { labelPosition: 'start', value: true, description: 'Ask for a code at each sign-in.' },
        'Two-step verification',
      ),
      toggleSwitch(
        {
          labelPosition: 'start',
          description: 'Anyone with the link can see your name, your picture and your projects.',
        },
        'Public profile',
      ),
    ),
}
