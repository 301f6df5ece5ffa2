import { h, storeOf, validation } from 'tinct-ui'
import { field, form as headlessForm, textInput } from 'tinct-ui/headless'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { showElement } from '../../support/view.js'

test("a form of one's own elements is labelled, validated, submitted and reset", async () => {
  const check = validation((name, report) => name.data || report.error(name, 'Enter a name'))
  const store = storeOf('', { validation: check })
  const onSubmit = vi.fn()
  const form = showElement(() => {
    const box = h.div(h.input({ ref: (input) => textInput(input, { value: store }) }))
    const { label, description, messageList, messages } = field(box)
    return h.form(
      { ref: (element) => headlessForm(element, { store, onSubmit }) },
      h.label({ ref: label }, 'Name'),
      box,
      h.small({ ref: description }, 'In full.'),
      h.div({ ref: messageList }, () => messages.current.map(({ text }) => h.p(text))),
    )
  })
  const input = page.getByRole('textbox', { name: 'Name' })
  await userEvent.type(input, '{Enter}')
  expect(input).toHaveAccessibleDescription('In full. Enter a name')
  await userEvent.keyboard('Ada{Enter}')
  expect(onSubmit.mock.calls.map(([value]) => value)).toEqual(['Ada'])
  form.reset()
  expect(input).toHaveValue('')
  expect(input).toHaveAccessibleDescription('In full.')
})
