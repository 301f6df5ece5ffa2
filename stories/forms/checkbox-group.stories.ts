import { checkboxGroup, type CheckboxGroupProps, formControl, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { errorOf } from './choice-samples.js'

export default { title: 'Forms/Checkbox group', component: checkboxGroup } satisfies Meta

const lists = [
  { title: 'Releases', about: 'What is new, on the day it ships.' },
  {
    title: 'Security',
    about: 'Advisories for the versions that you run, as soon as a fix is out.',
  },
  { title: 'Events', about: ['Talks and workshops near you.', 'About four emails a year.'] },
]

const props = {
  items: lists,
  itemFormat: (list) => list.title,
  itemDescription: (list) => list.about,
} satisfies CheckboxGroupProps<(typeof lists)[number]>

/** Its value is the list of checked items. */
export const Basic: Story<Pick<CheckboxGroupProps, 'variant' | 'orientation' | 'size'>> = {
  args: { variant: 'plain', orientation: 'vertical', size: 'normal' },
  render: (args) =>
    formControl(
      { label: 'Mailing lists', css: { maxWidth: 'normal' } },
      checkboxGroup({ ...props, ...args, value: lists.slice(0, 2) }),
    ),
}

export const Cards: Story = {
  render: () =>
    stack(
      { gap: 'larger', css: { maxWidth: 'normal' } },
      formControl(
        { label: 'Mailing lists' },
        checkboxGroup({ ...props, variant: 'card', value: lists.slice(1, 2) }),
      ),
      formControl(
        { label: 'Reach me by', required: true, messages: errorOf('Choose at least one') },
        checkboxGroup({ items: ['Email', 'Phone'], variant: 'card', orientation: 'horizontal' }),
      ),
    ),
}
