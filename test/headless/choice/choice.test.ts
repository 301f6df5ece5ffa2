import { formControl, h, storeOf } from 'tinct-ui'
import { checkboxGroup, radioGroup, toggleSwitch } from 'tinct-ui/headless'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, show, showElement } from '../../support/view.js'

test.each([
  ['radio', radioGroup, 'radiogroup', null, 'Milk'],
  ['checkbox', checkboxGroup, 'group', [], ['Milk']],
])("a %s group works with one's own elements", async (role, wire, groupRole, empty, chosen) => {
  const value = storeOf(empty)
  const form = showElement(() => {
    const group = wire({ items: ['Tea', 'Milk'], value, name: 'drink' })
    const options = group.options((option) =>
      h.label(
        { 'data-on': option.checked },
        h.b({ ref: option.label }, option.text),
        h.i({ ref: option.description }, () => `${option.item.current.length} letters`),
        h.input({ ref: option.input }),
      ),
    )
    const root = h.div({ ref: group.root, 'data-needed': group.required }, options)
    return h.form(formControl({ label: 'Drink', required: true }, root))
  })
  const milk = page.getByRole(role, { name: 'Milk', exact: true })
  expect(page.getByRole(groupRole, { name: 'Drink' })).toHaveAttribute('data-needed')
  expect(form.querySelector('[data-needed] [class]')).toBeNull()
  expect(form.checkValidity()).toBe(false)
  await milk.click()
  expect(value.current).toEqual(chosen)
  expect(milk).toHaveAccessibleDescription('4 letters')
  expect(form.querySelector('[data-on]')).toContainElement(milk.element())
  expect([...new FormData(form)]).toEqual([['drink', 'Milk']])
  await expectAccessible(form)
})

test('a switch keeps the id of its input', async () => {
  const value = storeOf(false)
  show(() => [
    h.label({ for: 'wifi' }, 'Wi-Fi'),
    h.input({ id: 'wifi', ref: toggleSwitch({ value }).input }),
  ])
  await userEvent.click(page.getByText('Wi-Fi'))
  expect(page.getByRole('switch', { name: 'Wi-Fi' })).toBeChecked()
  expect(value.current).toBe(true)
})

test('an element that is no input is refused', () => {
  expect(() => show(() => h.button({ ref: toggleSwitch().input }))).toThrow(
    'A checkbox needs an <input>, but got <button>.',
  )
})
