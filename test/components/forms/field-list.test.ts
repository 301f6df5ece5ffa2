import {
  fieldList,
  form,
  formControl,
  inputField,
  storeOf,
  submitButton,
  validation,
} from 'tinct-ui'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { showElement } from '../../support/view.js'

const row = (position) => page.getByRole('group', { name: `Guest ${position}`, exact: true })
const inputOf = (position) => row(position).getByRole('textbox')
const action = (name) => page.getByRole('button', { name })

const check = validation((guests, report) => {
  if (guests.data.length === 0) report.error(guests, 'Add a guest')
  for (const guest of guests.elements()) {
    if (!guest.data.name) report.error(guest.at('name'), 'Enter a name')
  }
})

function guestsOf(...names) {
  return storeOf(
    names.map((name, id) => ({ id, name })),
    { validation: check },
  )
}

function guestList(value, props) {
  let id = 100
  return fieldList(
    {
      label: 'Guests',
      value,
      key: (guest) => guest.id,
      create: () => ({ id: id++, name: '' }),
      rowLabel: (position) => `Guest ${position}`,
      ...props,
    },
    (guest) => formControl({ label: 'Name' }, inputField({ value: guest.at('name') })),
  )
}

function setUp(names, props, formProps) {
  const store = guestsOf(...names)
  const element = showElement(() =>
    form({ store, onSubmit() {}, ...formProps }, guestList(store, props), submitButton('Save')),
  )
  return { element, names: () => store.current.map((guest) => guest.name) }
}

async function press(name) {
  action(name).element().focus()
  await userEvent.keyboard('{Enter}')
}

conformance('fieldList', (props) => guestList(guestsOf('Ada', 'Bo'), props), {
  labelled: (root) => root.querySelector('[role=group]'),
})

test('a new row is pristine and has the focus, up to max', async () => {
  const { names } = setUp(['Ada'], { max: 2 })
  await press('Add item')
  expect(inputOf(2)).toHaveFocus()
  expect(inputOf(2)).not.toHaveAccessibleDescription()
  await userEvent.keyboard('Bo')
  await press('Add item')
  expect(names()).toEqual(['Ada', 'Bo'])
  expect(action('Add item')).toHaveAttribute('aria-disabled', 'true')
})

test('after a removal the focus goes to the next row, the one before, or the add button', async () => {
  const { names } = setUp(['Ada', 'Bo', 'Cy'])
  await press('Remove Guest 2')
  expect([names(), document.activeElement]).toEqual([['Ada', 'Cy'], row(2).element()])
  const region = page.getByText('Guest 2 removed').element()
  const firstNews = region.firstChild
  expect(region).toHaveRole('status')
  await press('Remove Guest 2')
  // The same words are announced again only if they are a new node.
  expect([region.textContent, firstNews.isConnected]).toEqual(['Guest 2 removed', false])
  expect(row(1)).toHaveFocus()
  await press('Remove Guest 1')
  expect(action('Add item')).toHaveFocus()
})

test('keeps min rows', async () => {
  const { names } = setUp(['Ada'], { min: 1 })
  await press('Remove Guest 1')
  expect(names()).toEqual(['Ada'])
})

test('a row moves by keyboard, and keeps the focus at the end', async () => {
  const { names } = setUp(['Ada', 'Bo', 'Cy'])
  await press('Move Guest 1 down')
  await userEvent.keyboard('  ')
  expect(names()).toEqual(['Bo', 'Cy', 'Ada'])
  expect(action('Move Guest 3 down')).toHaveFocus()
  expect(page.getByText('Moved to position 3 of 3')).toHaveRole('status')
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}')
  expect(names()).toEqual(['Bo', 'Ada', 'Cy'])
  expect(action('Move Guest 2 up')).toHaveFocus()
})

test('having been left stays with the row', async () => {
  setUp(['Ada', ''])
  await userEvent.clear(inputOf(1))
  await press('Move Guest 1 down')
  expect(inputOf(1)).not.toHaveAccessibleDescription()
  await expect.element(inputOf(2)).toHaveAccessibleDescription('Enter a name')
})

test("a server's message stays with the row", async () => {
  const onSubmit = (_, { setMessages }) => setMessages([{ path: '.1.name', text: 'Not invited' }])
  setUp(['Ada', 'Bo', 'Cy'], {}, { onSubmit })
  await press('Save')
  await press('Move Guest 2 down')
  expect(inputOf(2)).not.toHaveAccessibleDescription()
  await press('Remove Guest 1')
  expect(inputOf(2)).toHaveAccessibleDescription('Not invited')
})

test("shows the list's own error, and a submit goes to it", async () => {
  setUp([], { emptyText: 'Nobody yet' })
  expect(page.getByText('Nobody yet')).toBeVisible()
  await press('Save')
  await expect.element(action('Add item')).toHaveFocus()
  expect(page.getByRole('group', { name: 'Guests' })).toHaveAccessibleDescription('Add a guest')
})

test('a reset brings back the first rows, also if the form has no store', async () => {
  const { element, names } = setUp(['Ada', 'Bo'], {}, { store: undefined })
  await userEvent.type(inputOf(2), 'b')
  await press('Remove Guest 1')
  await press('Add item')
  element.reset()
  expect(names()).toEqual(['Ada', 'Bo'])
  expect(
    page
      .getByRole('textbox')
      .elements()
      .map(({ value }) => value),
  ).toEqual(['Ada', 'Bo'])
})

test('disabled reaches its fields and buttons', () => {
  setUp(['Ada'], { disabled: true })
  for (const part of [inputOf(1), action('Remove Guest 1'), action('Add item')]) {
    expect(part).toBeDisabled()
  }
})
