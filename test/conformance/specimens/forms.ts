import { fieldList, form, formControl, h, inputField, submitButton } from 'tinct-ui'

const labelled = (orientation) => (given) =>
  formControl(
    {
      orientation,
      required: true,
      label: given.text('label'),
      helperText: given.text('helperText'),
      messages: given.messages(),
    },
    inputField({ value: given.store('value', '') }),
  )

const ownMessage = ({ text }) => ({
  messages: [{ path: '', severity: 'warning', text: 'Odd' }],
  renderMessage: () => text('renderMessage'),
})

const submit = (host) => host.querySelector('form').requestSubmit()

const listOf = (rows, props) => (given) =>
  fieldList(
    {
      value: given.store('value', rows),
      key: (row) => row.id,
      create: () => ({ id: 2, name: '' }),
      label: given.text('label'),
      helperText: given.text('helperText'),
      addLabel: given.text('addLabel'),
      ...props(given),
    },
    (row) => inputField({ 'aria-label': 'Name', value: row.at('name') }),
  )

export const forms = {
  formControl: [
    labelled('vertical'),
    labelled('horizontal'),
    (given) =>
      formControl(
        { ...ownMessage(given), label: 'Native', store: given.store('value', '') },
        h.input(),
        given.text('children'),
      ),
  ],
  form: [
    {
      view: (given) => {
        const person = given.store('person', { name: '' })
        return form(
          { store: person, errorSummary: true },
          formControl(
            { label: given.text('label') },
            inputField({ value: person.at('name'), messages: given.messages() }),
          ),
          given.text('children'),
        )
      },
      use: submit,
    },
    {
      view: ({ text }) =>
        form({
          onSubmit: () => Promise.reject(new Error('Offline')),
          failureText: () => text('failureText'),
        }),
      use: submit,
      reports: 'Offline',
    },
  ],
  submitButton: {
    around: (place) => form(place()),
    view: ({ text }) => submitButton(text('children')),
  },
  fieldList: [
    listOf([{ id: 1, name: 'Ada' }], ({ messages, string }) => ({
      messages: messages(),
      rowLabel: () => string('rowLabel'),
    })),
    listOf([], (given) => ({ ...ownMessage(given), emptyText: given.text('emptyText') })),
  ],
}
