import { h, storeOf, validation } from 'tinct-ui'
import { combobox, listbox } from 'tinct-ui/headless'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, show } from '../../support/view.js'

const items = ['Bern', 'Berlin', 'Bergen', 'Chur']

function ownList(box) {
  return h.ul(
    { ref: box.list },
    box.options(({ element, text, active, selected }) =>
      h.li({ ref: element }, () => (active() ? '>' : '') + text() + (selected() ? '*' : '')),
    ),
  )
}

const rows = () =>
  page
    .getByRole('option')
    .elements()
    .map((option) => option.textContent)

test('a combobox has a label, an anchor, results and messages on plain elements', async () => {
  const check = validation((city, report) => city.data === 'Berlin' && report.error(city, 'Full'))
  const value = storeOf(null, { validation: check })
  const host = show(() => {
    const box = combobox({ items, value, maximumDisplayedItems: 2 })
    const summary = () => `${box.results.current.query} ${box.results.current.truncated}`
    box.panel(() => h.div(ownList(box), h.p(summary)))
    return h.div(
      { ref: box.root },
      h.label({ ref: box.label }, 'City'),
      h.section({ ref: box.anchor, style: { padding: '30px' } }, h.input({ ref: box.input })),
      h.div({ ref: box.messageList }, () => box.messages.current.map(({ text }) => text)),
    )
  })
  const input = page.getByRole('combobox', { name: 'City' })
  await userEvent.click(page.getByText('City'))
  await userEvent.keyboard('ber{ArrowDown}{ArrowDown}')
  expect(rows()).toEqual(['Bern', '>Berlin'])
  const panel = page.getByText('ber true').element().parentElement
  const { bottom } = host.querySelector('section').getBoundingClientRect()
  expect(panel.getBoundingClientRect().top).toBeCloseTo(bottom + 4, -0.5)
  await expectAccessible(document.body)
  await userEvent.keyboard('{Enter}{ArrowDown}')
  expect(rows()).toEqual(['Bern', '>Berlin*'])
  await expect.element(input).toHaveAccessibleDescription('Full')
})

test('a listbox takes a button as its trigger, and is submitted', async () => {
  const host = show(() => {
    const box = listbox({ items, name: 'city' })
    box.panel(() => ownList(box))
    return h.form(
      { ref: box.root },
      h.label({ ref: box.label }, 'City'),
      h.button({ ref: box.trigger }, () => box.text() || 'Choose'),
    )
  })
  const trigger = page.getByRole('combobox', { name: 'City' })
  await userEvent.click(trigger)
  await expectAccessible(document.body)
  await userEvent.keyboard('{End} ')
  expect(trigger).toHaveAttribute('aria-expanded', 'false')
  expect(new FormData(host.firstElementChild).get('city')).toBe('Chur')
})

test('a root without its control is refused', () => {
  expect(() => show(() => h.div({ ref: listbox({ items }).root }))).toThrow(
    'The root of a listbox must hold the element that takes the focus.',
  )
})

test.each([
  ['combobox', combobox],
  ['listbox', listbox],
])('a %s tells its states, for a look of its own', (_, behaviour) => {
  const on = storeOf(false)
  const messages = () => (on.current ? [{ path: '', severity: 'error', text: 'Full' }] : [])
  const host = show(() => {
    const box = behaviour({ items, disabled: on, readOnly: on, required: on, messages })
    return h.p(() => [box.disabled(), box.readOnly(), box.required(), box.invalid()].join())
  })
  expect(host).toHaveTextContent('false,false,false,false')
  on.set(true)
  expect(host).toHaveTextContent('true,true,true,true')
})
