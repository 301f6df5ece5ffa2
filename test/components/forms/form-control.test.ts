import {
  formControl,
  h,
  inputField,
  lensOf,
  renderEach,
  renderIf,
  storeOf,
  validation,
} from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { show } from '../../support/view.js'

const name = page.getByRole('textbox', { name: 'Name' })

function newPerson(id = 'person') {
  const check = validation((person, report) => {
    const field = person.at('name')
    if (!field.data) report.error(field, 'Enter a name')
    else if (field.data.length < 3) report.warning(field, 'That is short')
  })
  return storeOf({ name: 'Ada' }, { id, validation: check })
}

const everySeverity = ['error', 'warning', 'success', 'info'].map((severity) => ({
  path: '',
  severity,
  text: `A note: ${severity}`,
}))

conformance('formControl', (props) =>
  formControl(
    { label: 'Name', helperText: 'In full', required: true, messages: everySeverity, ...props },
    inputField({ id: 'own' }),
  ),
)

describe("the label's for", () => {
  const labelFor = () => document.querySelector('label').htmlFor

  test('is the id given to the control', () => {
    show(() =>
      formControl({ label: 'Name' }, inputField({ id: 'mine', value: newPerson().at('name') })),
    )
    expect([labelFor(), name.element().id]).toEqual(['mine', 'mine'])
  })

  test('is the id given to the formControl, which only the control carries', () => {
    show(() => formControl({ label: 'Name', id: 'mine' }, inputField()))
    expect(labelFor()).toBe('mine')
    expect([...document.querySelectorAll('#mine')]).toEqual([name.element()])
  })

  test("is else the store's id, again after a remount", () => {
    const view = () => formControl({ label: 'Name' }, inputField({ value: newPerson().at('name') }))
    show(view).unmount()
    show(view)
    expect([labelFor(), name.element().id]).toEqual(['person.name', 'person.name'])
  })

  test('is else generated', async () => {
    show(() => ['Name', 'Town'].map((label) => formControl({ label }, inputField())))
    await page.getByText('Town').click()
    expect(page.getByRole('textbox', { name: 'Town' })).toHaveFocus()
  })

  test('stays unique and valid for two controls on a store whose id has spaces', async () => {
    const value = newPerson('new person').at('name')
    show(() => ['Name', 'Again'].map((label) => formControl({ label }, inputField({ value }))))
    const ids = page
      .getByRole('textbox')
      .elements()
      .map(({ id }) => id)
    expect(ids).toEqual(['new-person.name', 'new-person.name-2'])
    for (const label of ['Again', 'Name']) {
      await page.getByText(label).click()
      expect(page.getByRole('textbox', { name: label })).toHaveFocus()
    }
  })
})

test('messages describe the control while they last, after what described it before', async () => {
  const person = newPerson()
  show(() => [
    h.p({ id: 'note' }, 'Public.'),
    formControl(
      { label: 'Name', helperText: 'In full.' },
      inputField({ value: person.at('name'), 'aria-describedby': 'note' }),
    ),
  ])
  expect(name).toHaveAccessibleDescription('Public. In full.')
  await userEvent.clear(name)
  expect(name).toHaveAccessibleDescription('Public. In full. Enter a name')
  expect(name).toHaveAttribute('aria-invalid', 'true')
  await userEvent.keyboard('Al')
  expect(name).toHaveAccessibleDescription('Public. In full. That is short')
  expect(name).not.toHaveAttribute('aria-invalid')
  await userEvent.keyboard('an')
  expect(name).toHaveAccessibleDescription('Public. In full.')
})

test('messages arrive in a live region that was there before them', () => {
  const person = newPerson()
  const host = show(() => formControl({ label: 'Name' }, inputField({ value: person.at('name') })))
  const region = host.querySelector('[aria-live=polite]')
  expect(region.textContent).toBe('')
  person.set({ name: '' })
  expect(region.textContent).toBe('Enter a name')
})

test('required shows a mark that is not part of the name, whichever side says so', () => {
  const [outer, inner] = [storeOf(false), storeOf(false)]
  show(() => formControl({ label: 'Name', required: outer }, inputField({ required: inner })))
  for (const side of [outer, inner]) {
    side.set(true)
    expect(page.getByText('*')).toBeVisible()
    expect(page.getByRole('textbox', { name: 'Name', exact: true })).toBeRequired()
    side.set(false)
    expect(page.getByText('*').query()).toBeNull()
    expect(name).not.toBeRequired()
  }
})

test('disabled reaches the control', () => {
  show(() => formControl({ label: 'Name', disabled: true }, inputField()))
  expect(name).toBeDisabled()
})

test("a row's messages follow it when the list is reordered", async () => {
  const check = validation((list, report) => {
    for (const row of list.elements()) if (!row.data.text) report.error(row.at('text'), 'Fill in')
  })
  const rows = storeOf(
    [
      { id: 'a', text: '' },
      { id: 'b', text: 'x' },
    ],
    { validation: check },
  )
  show(() =>
    renderEach(rows, { key: (row) => row.id }, (row) =>
      formControl({ label: `Row ${row.current.id}` }, inputField({ value: row.at('text') })),
    ),
  )
  rows.update((list) => list.toReversed())
  expect(page.getByRole('textbox', { name: 'Row a' })).toHaveAccessibleDescription('Fill in')
  expect(page.getByRole('textbox', { name: 'Row b' })).not.toHaveAttribute('aria-invalid')
})

describe('around a control from elsewhere', () => {
  test("a native input gets the store's id and messages, and keeps its own attributes", () => {
    const person = newPerson()
    show(() =>
      formControl({ label: 'Name', store: person.at('name') }, h.input({ required: true })),
    )
    person.set({ name: '' })
    expect(name.element().id).toBe('person.name')
    expect(name).toHaveAccessibleDescription('Enter a name')
    expect(name).toHaveAttribute('aria-invalid', 'true')
    expect(name).toBeRequired()
  })

  test('a widget that is no form element is named and focused by the label', async () => {
    show(() =>
      formControl(
        { label: 'Name', required: true },
        h.div({ role: 'textbox', contentEditable: true }),
      ),
    )
    await page.getByText('Name').click()
    expect(name).toHaveFocus()
    expect(name).toHaveAttribute('aria-required', 'true')
  })

  test('a control that comes late, or is replaced, is wired up', async () => {
    const ready = storeOf(false)
    const multiline = storeOf(false)
    const control = () => renderIf(multiline, () => h.textarea(), { otherwise: () => inputField() })
    show(() => formControl({ label: 'Name', helperText: 'In full' }, renderIf(ready, control)))
    ready.set(true)
    await expect.element(name).toHaveAccessibleDescription('In full')
    multiline.set(true)
    await expect.element(name).toHaveAccessibleDescription('In full')
    expect(name.element().localName).toBe('textarea')
  })
})

test('shows the highest severity unless told to show all, in a view of its own', () => {
  const severities = storeOf(undefined)
  const renderMessage = ({ severity }) => h.p(severity)
  show(() =>
    formControl(
      { label: 'Name', messages: everySeverity, severities, renderMessage },
      inputField(),
    ),
  )
  expect(name).toHaveAccessibleDescription('error')
  severities.set('all')
  expect(name).toHaveAccessibleDescription('error warning success info')
})

test('a control shows the messages of the parts of its value', async () => {
  const check = validation((tags, report) => report.error(tags.at(1), 'No such tag'))
  const tags = storeOf(['a', 'b'], { validation: check })
  const value = tags.map(lensOf(String, (text) => text.split(',')))
  show(() => formControl({ label: 'Name' }, inputField({ value })))
  await tags.validate()
  expect(name).toHaveAccessibleDescription('No such tag')
})

test('with no label, it describes a control that has its own', () => {
  const host = show(() =>
    formControl({ helperText: 'Once a month' }, h.label(h.input({ type: 'checkbox' }), 'News')),
  )
  const box = page.getByRole('checkbox', { name: 'News', exact: true })
  expect(box).toHaveAccessibleDescription('Once a month')
  expect(host.querySelectorAll('label')).toHaveLength(1)
})

test('a group is one named group in a fieldset, which can be disabled', async () => {
  const disabled = storeOf(false)
  const radio = (text) =>
    h.label(h.input({ type: 'radio', name: 'size', checked: text === 'L' }), text)
  const host = show(() =>
    formControl({ label: 'Size', group: true, required: true, disabled }, ['S', 'L'].map(radio)),
  )
  expect(page.getByRole('group')).toHaveAccessibleName('Size (required)')
  await userEvent.click(host.querySelector('fieldset > legend'))
  expect(page.getByRole('radio', { name: 'L' })).toHaveFocus()
  disabled.set(true)
  expect(page.getByRole('radio', { name: 'S' })).toBeDisabled()
})

test('horizontal labels line up beside their controls, and stack on a phone', async () => {
  const orientation = 'horizontal'
  const host = show(() => [
    formControl({ orientation, label: 'Name', helperText: 'In full' }, inputField()),
    formControl({ orientation, label: 'A label too long for one line', group: true }, inputField()),
  ])
  const boxes = (part) =>
    [...host.querySelectorAll(`[data-part=${part}]`)].map((found) => found.getBoundingClientRect())
  const [one, two] = boxes('inputField')
  expect([two.left, boxes('helperText')[0].left]).toEqual([one.left, one.left])
  for (const label of boxes('label')) expect(label.right).toBeLessThan(one.left)
  expect(boxes('label')[1].top).toBeGreaterThan(two.top)
  await page.viewport(375, 667)
  boxes('label').forEach((label, index) => {
    expect(label.bottom).toBeLessThan(boxes('inputField')[index].top)
  })
})
