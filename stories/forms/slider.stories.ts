import { flex, formControl, slider, type SliderProps, stack, storeOf } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Slider', component: slider } satisfies Meta

const narrow = { maxWidth: 'small' } as const

export const Basic: Story<SliderProps> = {
  args: { min: 0, max: 100, step: 1, size: 'normal' },
  render: (args) => formControl({ label: 'Volume', css: narrow }, slider({ value: 40, ...args })),
}

/** A pair as the value gives two thumbs, which never cross. */
export const Range: Story = {
  render: () =>
    formControl(
      { label: 'Price a night', helperText: 'Taxes and fees included', css: narrow },
      slider({
        value: storeOf<[number, number]>([80, 320]),
        max: 500,
        step: 10,
        formatOptions: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 },
      }),
    ),
}

/** A click on a label goes to its mark, and screen readers hear it with the value. */
export const Marks: Story = {
  render: () =>
    formControl(
      { label: 'Image quality', css: narrow },
      slider({
        value: 0.6,
        max: 1,
        step: 0.05,
        formatOptions: { style: 'percent' },
        marks: [
          { value: 0, label: 'Smallest' },
          0.25,
          { value: 0.5, label: 'Balanced' },
          0.75,
          { value: 1, label: 'Best' },
        ],
      }),
    ),
}

export const Vertical: Story = {
  render: () =>
    flex(
      { gap: 'huge' },
      slider({ 'aria-label': 'Bass', orientation: 'vertical', value: 65 }),
      slider({
        'aria-label': 'Temperature',
        orientation: 'vertical',
        value: [18, 24],
        min: 10,
        max: 30,
        valueFormat: (degrees: number) => `${degrees}°`,
        marks: [
          { value: 10, label: 'Cold' },
          { value: 20, label: 'Mild' },
          { value: 30, label: 'Hot' },
        ],
      }),
    ),
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      { css: narrow },
      slider({ 'aria-label': 'Small', size: 'small', value: 25 }),
      slider({ 'aria-label': 'Normal', color: 'success', value: 50 }),
      slider({ 'aria-label': 'Large', size: 'large', color: 'secondary', value: 75 }),
      formControl({ label: 'Disabled', disabled: true }, slider({ value: 30 })),
      formControl(
        { label: 'Seats', messages: [{ path: '', severity: 'error', text: 'Your plan has 50' }] },
        slider({ value: 80 }),
      ),
    ),
  play: ({ userEvent }) => userEvent.tab(),
}
