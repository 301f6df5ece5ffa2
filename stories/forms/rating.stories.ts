import { Heart } from 'lucide'
import { flex, formControl, rating, ratingDisplay, type RatingProps, stack, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { errorOf, sizes } from './choice-samples.js'

export default { title: 'Forms/Rating', component: rating } satisfies Meta

/** The mouse previews a value. A click on the chosen star clears it, as Backspace does. */
export const Basic: Story<RatingProps> = {
  args: { value: 3, max: 5, size: 'normal' },
  render: (args) => formControl({ label: 'How was your stay?' }, rating(args)),
}

/** `ratingDisplay` shows an average, and is no control. */
export const SizesAndStates: Story = {
  render: () =>
    stack(
      sizes.map((size) => rating({ size, value: 4, 'aria-label': size })),
      flex(
        { css: { flexWrap: 'wrap', gap: 'normal huge' } },
        formControl({ label: 'Read-only', readOnly: true }, rating({ value: 3.5 })),
        formControl({ label: 'Disabled', disabled: true }, rating({ value: 2 })),
        formControl({ label: 'Invalid', messages: errorOf('Give a rating') }, rating()),
        formControl(
          { label: 'Hearts' },
          rating({
            value: 2,
            max: 3,
            icon: Heart,
            color: 'danger',
            valueFormat: (value, max) => `${value} out of ${max} hearts`,
          }),
        ),
      ),
      flex(
        { css: { alignItems: 'center', gap: 'smaller' } },
        ratingDisplay({ value: 4.3, size: 'small' }),
        text({ size: 'small', variant: 'muted' }, '4.3 from 1,208 reviews'),
      ),
    ),
}
