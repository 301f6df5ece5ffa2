import { nativeSelect, selectField, storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { mouse } from '../../support/pointer.js'
import { motionEnded } from '../../support/view.js'
import { buttonNamed, numbered, showPicker } from './picker-page.js'
import { autofill } from './typing.js'

const items = ['Apple', 'Banana', 'Blood orange', 'Blueberry', 'Élderberry']
const select = (props) => showPicker(selectField, { items, ...props })
const labelled = (root) => root.querySelector('[role=combobox], select')

for (const [name, make] of Object.entries({ selectField, nativeSelect })) {
  conformance(
    name,
    (props) => make({ 'aria-label': 'Fruit', items, value: 'Apple', clearable: true, ...props }),
    { labelled },
  )
}

const single = {
  role: 'combobox',
  values: ['Apple', 'Banana'],
  submitted: [['Apple'], ['Banana']],
  empty: null,
}
controlConformance('selectField', {
  ...single,
  make: (props) => selectField({ items, ...props }),
  change: () => userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}'),
  shown: (root) => labelled(root).textContent,
})
controlConformance('selectField', {
  role: 'combobox',
  values: [['Apple'], ['Apple', 'Banana']],
  submitted: [['Apple'], ['Apple', 'Banana']],
  empty: [],
  make: (props) => selectField({ items, multiple: true, ...props }),
  change: () => userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}{Escape}'),
  shown: (root) => labelled(root).textContent,
})
controlConformance('nativeSelect', {
  ...single,
  make: (props) => nativeSelect({ items, ...props }),
  change: () => userEvent.keyboard('{ArrowDown}'),
  shown: (root) => labelled(root).selectedOptions[0].text,
})

describe('the keys of a selectField', () => {
  test.each([
    ['{ArrowDown}', 'Banana'],
    ['{ArrowUp}', 'Banana'],
    ['{Alt>}{ArrowDown}{/Alt}', 'Banana'],
    ['{Enter}', 'Banana'],
    [' ', 'Banana'],
    ['{Home}', 'Apple'],
    ['{End}', 'Élderberry'],
    ['e', 'Élderberry'],
    ['b', 'Blood orange'],
  ])('"%s" opens it at %s, and changes nothing', async (keys, active) => {
    const view = select({ value: 'Banana' })
    await view.enter(keys)
    expect([view.isOpen(), view.active(), view.value.current]).toEqual([true, active, 'Banana'])
    expect(view.onSubmit).not.toHaveBeenCalled()
  })

  test.each([
    ['{ArrowUp}', 'Item 1'],
    ['{ArrowDown}{ArrowDown}{ArrowUp}', 'Item 2'],
    ['{End}{ArrowDown}', 'Item 25'],
    ['{End}{Home}', 'Item 1'],
    ['{PageDown}', 'Item 11'],
    ['{PageDown}{PageDown}{PageDown}', 'Item 25'],
    ['{End}{PageUp}', 'Item 15'],
  ])('%s in the list leads to %s', async (keys, active) => {
    const view = select({ items: numbered(25) })
    await view.enter(`{Enter}${keys}`)
    expect(view.active()).toBe(active)
  })

  test.each(['{Enter}', ' ', '{Alt>}{ArrowUp}{/Alt}', '{Tab}'])('"%s" chooses', async (key) => {
    const view = select()
    await view.enter(`{ArrowDown}{ArrowDown}${key}`)
    expect([view.isOpen(), view.onChange.mock.calls]).toEqual([false, [['Banana']]])
    expect(key === '{Tab}' ? buttonNamed('Send') : view.control).toHaveFocus()
  })

  test('Escape closes it and chooses nothing', async () => {
    const view = select({ value: 'Apple' })
    await view.enter('{ArrowDown}{ArrowDown}{Escape}')
    expect([view.isOpen(), view.value.current]).toEqual([false, 'Apple'])
    expect(view.control).toHaveFocus()
  })

  test('Tab does not choose what the pointer merely lies on', async () => {
    const view = select()
    await mouse.click(view.control)
    await motionEnded()
    await mouse.move(view.option('Banana'))
    await userEvent.tab()
    expect([view.isOpen(), view.value.current]).toEqual([false, null])
  })

  test('a repeated letter goes through the items that start with it', async () => {
    const view = select({ itemDisabled: (item) => item === 'Blood orange' })
    await view.enter('bb')
    expect(view.active()).toBe('Blueberry')
  })

  test('a space within a search is a part of it', async () => {
    const view = select({ items: ['New Delhi', 'New York'] })
    await view.enter()
    // In one task, so that no pause comes between them.
    for (const key of 'new y') view.control.dispatchEvent(new KeyboardEvent('keydown', { key }))
    expect([view.active(), view.value.current]).toEqual(['New York', null])
  })

  test.each(['{Delete}', '{Backspace}'])('%s empties one that is clearable', async (key) => {
    const clearable = storeOf(false)
    const view = select({ value: 'Apple', clearable, placeholder: 'Choose' })
    await view.enter(key)
    expect(view.control).toHaveTextContent('Apple')
    clearable.set(true)
    await userEvent.keyboard(key)
    expect([view.value.current, view.control.textContent]).toEqual([null, 'Choose'])
  })

  test('Space and Enter toggle the items of a multiple one, which stays open', async () => {
    const view = select({ multiple: true, value: [] })
    await view.enter('{Enter} {ArrowDown}{Enter}{ArrowDown} {ArrowUp} ')
    expect(view.list()).toHaveAttribute('aria-multiselectable', 'true')
    expect(view.selected()).toEqual(['Apple', 'Blood orange'])
    await userEvent.tab()
    expect([view.isOpen(), view.value.current]).toEqual([false, ['Apple', 'Blood orange']])
    expect(view.control).toHaveTextContent('Apple, Blood orange')
  })
})

describe('selectField', () => {
  test('toggles by a click anywhere in its frame', async () => {
    const view = select()
    const arrow = view.host.querySelector('[data-part=indicator]')
    await mouse.click(arrow)
    expect(view.isOpen()).toBe(true)
    expect(view.control).toHaveFocus()
    await mouse.click(arrow)
    expect(view.isOpen()).toBe(false)
  })

  test('is filled in by value or by label', () => {
    const names = { CH: 'Switzerland', AT: 'Austria' }
    const view = select({
      items: Object.keys(names),
      itemFormat: (code) => names[code],
      autocomplete: 'country',
    })
    const input = view.host.querySelector('[autocomplete=country]')
    for (const text of ['AT', 'Nowhere', 'switzerland']) autofill(input, text)
    expect(view.onChange.mock.calls).toEqual([['AT'], ['CH']])
  })

  test('names the cause of bad input', () => {
    select({ items: [{}], value: {} })
    expect(takeErrorTexts()).toContain(
      'selectField needs an itemFormat for items that are objects.',
    )
    select({ multiple: true, value: 'Apple' })
    expect(takeErrorTexts()).toContain(
      'A multiple selectField needs an array as value, not string.',
    )
  })
})

describe('nativeSelect', () => {
  const sizes = [
    { id: 's', label: 'Small', kind: 'Usual' },
    { id: 'x', label: 'Huge', kind: 'Rare', soldOut: true },
    { id: 'm', label: 'Medium', kind: 'Usual' },
  ]
  const native = (props) =>
    showPicker(nativeSelect, {
      items: sizes,
      itemFormat: (size) => size.label,
      itemKey: (size) => size.id,
      itemGroup: (size) => size.kind,
      itemDisabled: (size) => size.soldOut,
      placeholder: 'Choose',
      ...props,
    })
  const shown = ({ control }) => [...control.selectedOptions].map((option) => option.text)

  test('has groups, disabled items and a placeholder, and gives the item itself', async () => {
    const view = native()
    expect([shown(view), view.data()]).toEqual([['Choose'], []])
    expect(view.control.querySelector('optgroup[label=Rare] > option')).toBeDisabled()
    await userEvent.selectOptions(view.control, 'Medium')
    expect(view.value.current).toBe(sizes[2])
    expect(view.data()).toEqual(['m'])
  })

  test('is emptied by its placeholder if clearable, and then blocks if required', async () => {
    const view = native({ value: { id: 's' }, clearable: true, required: true })
    expect(shown(view)).toEqual(['Small'])
    await userEvent.selectOptions(view.control, 'Choose')
    expect([view.value.current, view.form.checkValidity()]).toEqual([null, false])
  })

  test('shows a value whose item comes later, and no other when it goes', () => {
    const later = storeOf([])
    const view = native({ items: later, value: sizes[2] })
    later.set(sizes)
    expect(shown(view)).toEqual(['Medium'])
    later.set([sizes[0]])
    expect([shown(view), view.value.current]).toEqual([['Choose'], sizes[2]])
  })

  test('takes back a change that is made while it is read-only', async () => {
    const view = native({ value: sizes[0], readOnly: true })
    await userEvent.selectOptions(view.control, 'Medium')
    expect([shown(view), view.value.current]).toEqual([['Small'], sizes[0]])
  })

  test('holds several items, and is reset', async () => {
    const view = native({ multiple: true, value: [sizes[2]] })
    await userEvent.selectOptions(view.control, ['Small', 'Medium'])
    expect(view.value.current).toEqual([sizes[0], sizes[2]])
    view.form.reset()
    expect([shown(view), view.data()]).toEqual([['Medium'], ['m']])
  })
})
