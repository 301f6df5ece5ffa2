import { checkboxGroup, formControl, h, radioGroup, segmentedControl, storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { settled } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { finger, mouse } from '../../support/pointer.js'
import { show, showElement } from '../../support/view.js'

const items = ['Tea', 'Milk', 'Juice']
const [free, team, firm] = ['Free', 'Team', 'Firm'].map((title, id) => ({ id, title }))
const byId = { itemKey: (plan) => plan.id, itemFormat: (plan) => plan.title }
const checked = (root) =>
  [...root.querySelectorAll(':checked')].map((input) => input.closest('label').textContent)
const firstInput = (root) => root.querySelector('input')

describe.each([
  ['radioGroup', radioGroup, firstInput],
  ['segmentedControl', segmentedControl, undefined],
])('%s', (name, make, sized) => {
  const radio = (name) => page.getByRole('radio', { name })

  conformance(name, (props) => make({ items, value: 'Tea', 'aria-label': 'Drink', ...props }))

  controlConformance(name, {
    make: (props) => make({ items, ...props }),
    role: 'radiogroup',
    values: ['Tea', 'Milk'],
    empty: null,
    change: () => userEvent.keyboard('{ArrowDown}'),
    shown: checked,
    submitted: [['Tea'], ['Milk']],
    sized,
  })

  test.each([
    ['ltr', 'ArrowDown', ['Milk', 'Juice', 'Tea']],
    ['ltr', 'ArrowRight', ['Milk', 'Juice', 'Tea']],
    ['ltr', 'ArrowUp', ['Juice', 'Milk', 'Tea']],
    ['ltr', 'ArrowLeft', ['Juice', 'Milk', 'Tea']],
    ['rtl', 'ArrowDown', ['Milk', 'Juice', 'Tea']],
    ['rtl', 'ArrowLeft', ['Milk', 'Juice', 'Tea']],
    ['rtl', 'ArrowRight', ['Juice', 'Milk', 'Tea']],
  ])('in %s, %s goes round and passes a disabled option', async (dir, key, expected) => {
    const onChange = vi.fn()
    const all = ['Tea', 'Rum', 'Milk', 'Juice']
    show(() => make({ dir, items: all, value: 'Tea', itemDisabled: (i) => i === 'Rum', onChange }))
    await userEvent.keyboard(`{Tab}{${key}}{${key}}{${key}}`)
    expect(onChange.mock.calls.flat()).toEqual(expected)
    expect(radio('Tea')).toHaveFocus()
  })

  test('Tab enters without choosing, Space chooses, Home and End go to the ends', async () => {
    const onChange = vi.fn()
    show(() => make({ items, onChange }))
    await userEvent.tab()
    expect(onChange).not.toHaveBeenCalled()
    await userEvent.keyboard('  {End}{End}{Home}')
    expect(onChange.mock.calls.flat()).toEqual(['Tea', 'Juice', 'Tea'])
  })

  test.each([undefined, 'drink'])('two on one store, named %s, are a stop each', async (name) => {
    const value = storeOf('Milk')
    const form = showElement(() => h.form([0, 1].map(() => make({ items, value, name }))))
    await userEvent.keyboard('{Tab}')
    expect(radio('Milk').first()).toHaveFocus()
    await userEvent.keyboard('{Tab}{ArrowDown}')
    expect(radio('Juice').last()).toHaveFocus()
    expect(checked(form)).toEqual(['Juice', 'Juice'])
    expect([...new FormData(form).keys()]).toEqual(name ? [name, name] : [])
    await userEvent.tab({ shift: true })
    expect(radio('Juice').first()).toHaveFocus()
  })

  test('can be reached when its chosen option is disabled', async () => {
    const root = showElement(() => make({ items, value: 'Tea', itemDisabled: (i) => i === 'Tea' }))
    await userEvent.tab()
    expect(radio('Milk')).toHaveFocus()
    expect(checked(root)).toEqual(['Tea'])
    await userEvent.keyboard(' ')
    expect(checked(root)).toEqual(['Milk'])
  })

  test.each(['Tea', null])('read-only at %s, only the focus moves', async (value) => {
    const onChange = vi.fn()
    const root = showElement(() => make({ items, value, readOnly: true, onChange }))
    await userEvent.keyboard('{Tab}{ArrowDown} ')
    expect(radio('Milk')).toHaveFocus()
    await mouse.click(radio('Juice'))
    await mouse.click(page.getByText('Milk'))
    expect(checked(root)).toEqual(value ? [value] : [])
    expect(onChange).not.toHaveBeenCalled()
  })

  test('shows no tap that its value has not taken', async () => {
    const onChange = vi.fn()
    const root = showElement(() => make({ items, value: () => 'Tea', onChange }))
    await finger.tap(radio('Juice'))
    await expect.poll(() => onChange.mock.calls).toEqual([['Juice']])
    expect(checked(root)).toEqual(['Tea'])
  })

  test("a form's listeners see the new value, and Enter submits", async () => {
    const seen = []
    const note = (event) => {
      event.preventDefault()
      seen.push(`${event.type} ${new FormData(event.currentTarget).get('drink')}`)
    }
    const listeners = { onInput: note, onChange: note, onSubmit: note }
    show(() => h.form(listeners, make({ items, name: 'drink', value: 'Tea' }), h.button('Order')))
    await userEvent.keyboard('{Tab}{ArrowDown}{Enter}')
    expect(seen).toEqual(['input Milk', 'change Milk', 'submit Milk'])
  })
})

describe('radioGroup', () => {
  test('holds false and 0, and an item that stands for none', async () => {
    const value = storeOf(false)
    const form = showElement(() =>
      h.form(radioGroup({ items: [false, 0, null], value, name: 'a' })),
    )
    const state = () => [value.current, checked(form), new FormData(form).getAll('a')]
    expect(state()).toEqual([false, ['false'], ['false']])
    await userEvent.keyboard('{Tab}{ArrowDown}')
    expect(state()).toEqual([0, ['0'], ['0']])
    await userEvent.keyboard('{ArrowDown}')
    expect(state()).toEqual([null, ['null'], []])
  })

  test('keeps its generated name out of a form that is not in the page', async () => {
    const view = () => h.form(radioGroup({ items, value: 'Tea', name: 'drink' }))
    const form = show(view, h.div()).firstElementChild
    expect([...new FormData(form)]).toEqual([['drink', 'Tea']])
    await settled()
    expect([...new FormData(form)]).toEqual([['drink', 'Tea']])
  })

  test('takes what the browser fills in, by label or by value', () => {
    const value = storeOf(null)
    const root = showElement(() =>
      radioGroup({ items: [free, team, firm], ...byId, value, autocomplete: 'organization' }),
    )
    const standIn = root.querySelector('[autocomplete=organization]')
    const filled = ['team', '2', 'other'].map((text) => {
      standIn.value = text
      standIn.dispatchEvent(new Event('input', { bubbles: true }))
      return value.current
    })
    expect(filled).toEqual([team, firm, firm])
  })
})

describe('checkboxGroup', () => {
  const box = (name) => page.getByRole('checkbox', { name })

  conformance('checkboxGroup', (props) =>
    checkboxGroup({ items, value: ['Tea'], 'aria-label': 'Drinks', variant: 'card', ...props }),
  )

  controlConformance('checkboxGroup', {
    make: (props) => checkboxGroup({ items, ...props }),
    role: 'group',
    values: [['Milk'], ['Tea', 'Milk']],
    empty: [],
    change: () => userEvent.keyboard(' '),
    shown: checked,
    submitted: [['Milk'], ['Tea', 'Milk']],
    sized: firstInput,
  })

  test('each box is a stop, and the value keeps items that have gone', async () => {
    const value = storeOf(['Rum', 'Juice'])
    const form = showElement(() => h.form(checkboxGroup({ items, value })))
    await userEvent.keyboard('{Tab} {Tab} ')
    expect(value.current).toEqual(['Tea', 'Milk', 'Juice', 'Rum'])
    await userEvent.keyboard('{Tab} ')
    expect(value.current).toEqual(['Tea', 'Milk', 'Rum'])
    expect([...new FormData(form)]).toEqual([])
  })

  test('its boxes tell the states that a group cannot', async () => {
    const [value, readOnly] = [storeOf([]), storeOf(false)]
    const form = showElement(() =>
      h.form(checkboxGroup({ items, value, readOnly, required: true })),
    )
    form.requestSubmit()
    expect(box('Juice')).toHaveAttribute('aria-required', 'true')
    expect(box('Juice')).toHaveAttribute('aria-invalid', 'true')
    await box('Tea').click()
    expect(box('Juice')).not.toHaveAttribute('aria-required')
    await expect.element(box('Juice')).not.toHaveAttribute('aria-invalid')
    readOnly.set(true)
    await mouse.click(box('Juice'))
    expect(box('Juice')).toHaveAttribute('aria-readonly', 'true')
    expect([value.current, checked(form)]).toEqual([['Tea'], ['Tea']])
  })

  test('a value that is no list is named as the cause', () => {
    show(() => checkboxGroup({ items, value: 'Tea' }))
    expect(takeErrorTexts()).toContain('checkboxGroup needs an array as its value, but got string.')
  })
})

describe.each([
  ['radioGroup', radioGroup, 'radio', (item) => item],
  ['checkboxGroup', checkboxGroup, 'checkbox', (item) => [item]],
])('the options of a %s', (name, make, role, valueOf) => {
  const option = (name) => page.getByRole(role, { name })

  test('come and go, and the value stays', () => {
    const [plans, value] = [storeOf([free, team]), storeOf(valueOf({ ...team }))]
    const props = { items: plans, ...byId, value, name: 'plan', required: true }
    const form = showElement(() => h.form(make({ ...props, emptyText: 'No plans' })))
    expect([checked(form), form.checkValidity()]).toEqual([['Team'], true])
    plans.set([])
    expect(form).toHaveTextContent('No plans')
    expect(value.current).toEqual(valueOf(team))
    expect([new FormData(form).getAll('plan'), form.checkValidity()]).toEqual([['1'], false])
    plans.set([firm, { ...team, title: 'Crew' }])
    expect([checked(form), form.checkValidity()]).toEqual([['Crew'], true])
  })

  test('keep the focus when they move, and hand it over when they go', async () => {
    const plans = storeOf([free, team, firm])
    show(() => make({ items: plans, ...byId }))
    await option('Team').click()
    plans.set([{ ...team, title: 'Crew' }, firm, free])
    expect(option('Crew')).toHaveFocus()
    expect(option('Crew')).toBeChecked()
    plans.set([firm, free])
    await expect.element(option('Firm')).toHaveFocus()
  })

  test('hand the focus over when they are disabled', async () => {
    const closed = storeOf(null)
    show(() => make({ items, itemDisabled: (item) => item === closed.current }))
    await option('Milk').click()
    closed.set('Milk')
    await expect.element(option('Tea')).toHaveFocus()
  })

  test('have any number of descriptions, and all of a card can be clicked', async () => {
    const value = storeOf(valueOf(free))
    const itemDescription = (plan) =>
      [undefined, '<b>Ten</b> seats', ['Any size.', 'SSO.']][plan.id]
    const props = { items: [free, team, firm], ...byId, value, itemDescription, variant: 'card' }
    show(() => formControl({ label: 'Plan' }, make(props)))
    expect(option('Free')).not.toHaveAttribute('aria-describedby')
    expect(option('Team')).toHaveAccessibleDescription('<b>Ten</b> seats')
    expect(option('Firm')).toHaveAccessibleName('Firm')
    expect(option('Firm')).toHaveAccessibleDescription('Any size. SSO.')
    const { right, bottom } = option('Firm').element().closest('label').getBoundingClientRect()
    await mouse.click({ x: right - 6, y: bottom - 6 })
    expect([value.current].flat().at(-1)).toBe(firm)
  })

  test.each(['plain', 'card'])('lie in either orientation: %s', async (variant) => {
    await page.viewport(900, 600)
    const orientation = storeOf('vertical')
    const root = showElement(() => make({ items, variant, orientation }))
    const rows = () => new Set([...root.querySelectorAll('label')].map((row) => row.offsetTop)).size
    expect(rows()).toBe(3)
    orientation.set('horizontal')
    expect(rows()).toBe(1)
  })

  test.each([
    [{ items: [free] }, `${name} needs an itemFormat for items that are objects.`],
    [{ items: () => undefined }, `${name} needs an array as its items, but got nothing.`],
    [{ items: ['Tea', 'Tea'] }, 'have the key "Tea"'],
  ])('name the cause of %j', (props, message) => {
    show(() => make(props))
    expect(takeErrorTexts()).toContainEqual(expect.stringContaining(message))
  })
})

test('a segmentedControl is as high as the other controls', () => {
  const sizes = ['small', 'normal', 'large']
  const host = show(() => sizes.map((size) => segmentedControl({ items, size })))
  expect([...host.children].map((root) => root.offsetHeight)).toEqual([32, 40, 48])
})
