import { formControl, nativeSelect, type NativeSelectProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { cities, type City } from './places.js'

export default { title: 'Forms/Native select', component: nativeSelect } satisfies Meta

/** It takes the items of a `selectField`, and leaves the list to the browser. */
export const Basic: Story<Omit<NativeSelectProps<City>, 'items'>> = {
  args: { placeholder: 'Choose an office', size: 'normal' },
  render: (args) =>
    formControl(
      { label: 'Office', css: { maxWidth: 'small' } },
      nativeSelect({
        ...args,
        items: cities,
        itemFormat: (city) => city.name,
        itemGroup: (city) => city.country,
      }),
    ),
}

export const SizesAndStates: Story = {
  render: () => {
    const items = ['Daily', 'Weekly', 'Monthly', 'Never']
    return stack(
      { css: { maxWidth: 'small' } },
      (['small', 'normal', 'large'] as const).map((size) =>
        nativeSelect({ 'aria-label': 'Digest', items, value: 'Weekly', size }),
      ),
      nativeSelect({ 'aria-label': 'Empty', items, placeholder: 'How often?' }),
      nativeSelect({ 'aria-label': 'Disabled', items, value: 'Never', disabled: true }),
      nativeSelect({ 'aria-label': 'Reports', items, multiple: true, value: ['Daily'] }),
    )
  },
}
