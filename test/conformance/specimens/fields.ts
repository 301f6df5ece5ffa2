import {
  colorField,
  durationField,
  fileField,
  inputField,
  numberField,
  pinField,
  rating,
  ratingDisplay,
  slider,
  tagsField,
  textArea,
} from 'tinct-ui'
import { click, controlProps, withError } from './control.js'

const hinted = (component, empty) => (given) =>
  component({ ...controlProps(given, empty), placeholder: given.text('placeholder') })

const fileOf = (name) => new File(['text'], name, { type: 'text/plain' })

/** Gives the field a file as its dialog does. */
const pick = (name) => (host, given) => {
  const transfer = new DataTransfer()
  transfer.items.add(fileOf(given.string(name)))
  const input = host.querySelector('[type=file]')
  input.files = transfer.files
  input.dispatchEvent(new Event('change', { bubbles: true }))
}

const marked = (orientation) => (given) =>
  slider({
    ...controlProps(given, 50),
    orientation,
    showValue: true,
    valueFormat: () => given.string('valueFormat'),
    marks: given.store(
      'marks',
      [0, 50, 100].map((value) => ({ value, label: given.string('marks.label') })),
    ),
  })

export const fields = {
  inputField: [
    hinted(inputField, ''),
    (given) =>
      inputField({
        ...controlProps(given, given.string('value')),
        prefix: given.text('prefix'),
        suffix: given.text('suffix'),
        clearable: true,
      }),
    withError(inputField, 'secret', () => ({ type: 'password', revealable: true })),
  ],
  textArea: [
    hinted(textArea, ''),
    (given) => textArea(controlProps(given, given.string('value'))),
    withError(textArea, ''),
  ],
  numberField: [hinted(numberField, null), withError(numberField, 1)],
  durationField: [hinted(durationField, null), withError(durationField, 90)],
  pinField: [(given) => pinField(controlProps(given, '12')), withError(pinField, '')],
  tagsField: [
    hinted(tagsField, []),
    (given) => tagsField(controlProps(given, [given.string('value'), 'short'])),
    withError(tagsField, []),
  ],
  slider: [
    marked('horizontal'),
    marked('vertical'),
    withError(slider, [20, 60], ({ store, string }) => ({
      thumbLabels: store('thumbLabels', [string('thumbLabels 1'), string('thumbLabels 2')]),
    })),
  ],
  rating: [
    (given) =>
      rating({ ...controlProps(given, 2), max: 3, valueFormat: () => given.string('valueFormat') }),
    withError(rating, 2, () => ({ max: 3 })),
  ],
  ratingDisplay: ({ store, string }) =>
    ratingDisplay({ value: store('value', 2.5), valueFormat: () => string('valueFormat') }),
  colorField: [
    hinted(colorField, null),
    withError(colorField, '#336699'),
    {
      view: (given) =>
        colorField({
          ...controlProps(given, '#336699'),
          swatches: given.store('swatches', [
            { color: '#336699', label: given.string('swatches.label') },
          ]),
        }),
      use: click('[data-part=trigger]'),
      shows: ':popover-open',
      costly: true,
    },
  ],
  fileField: [
    (given) =>
      fileField({
        ...controlProps(given, [fileOf(given.string('value'))]),
        multiple: true,
        buttonLabel: given.text('buttonLabel'),
      }),
    {
      view: (given) => fileField({ ...controlProps(given, null), variant: 'button', maxSize: 1 }),
      use: pick('refused file'),
    },
    {
      view: () => fileField({ upload: () => Promise.reject(new Error('Offline')) }),
      use: pick('sent file'),
      reports: 'Offline',
    },
    withError(fileField, null),
  ],
}
