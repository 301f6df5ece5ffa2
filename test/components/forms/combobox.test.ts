import { combobox, modal, storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { show } from '../../support/view.js'
import { box, items, tagsIn } from './combobox-page.js'
import { buttonNamed } from './picker-page.js'
import { autofill, inputMethod } from './typing.js'

const labelled = (root) => root.querySelector('[role=combobox]')

for (const own of [{ value: 'Bern' }, { multiple: true, value: ['Bern', 'Zürich'] }]) {
  conformance('combobox', (props) => combobox({ 'aria-label': 'City', items, ...own, ...props }), {
    labelled,
  })
}

controlConformance('combobox', {
  role: 'combobox',
  values: ['Bern', 'Zürich'],
  submitted: [['Bern'], ['Zürich']],
  empty: null,
  make: (props) => combobox({ items, ...props }),
  change: () => userEvent.keyboard('{Control>}a{/Control}zu{ArrowDown}{Enter}'),
  shown: (root) => labelled(root).value,
})
controlConformance('combobox', {
  role: 'combobox',
  values: [['Bern'], ['Bern', 'Zürich']],
  submitted: [['Bern'], ['Bern', 'Zürich']],
  empty: [],
  make: (props) => combobox({ items, multiple: true, ...props }),
  change: () => userEvent.keyboard('zu{ArrowDown}{Enter}{Escape}'),
  shown: tagsIn,
})

describe('opening', () => {
  test('is on focus by default, with all items, whatever the value', async () => {
    const view = box({ value: 'Zürich' })
    await view.enter()
    expect([view.options(), view.active()]).toEqual([items, 'Zürich'])
    expect(view.control).toHaveAttribute('aria-autocomplete', 'list')
  })

  test('is lazily by typing or by its button', async () => {
    const view = box({ openDropdown: 'lazily' })
    await userEvent.click(view.control)
    expect(view.isOpen()).toBe(false)
    await userEvent.keyboard('z')
    expect(view.options()).toEqual(['Zürich'])
    await userEvent.click(buttonNamed('Show options'))
    expect(view.isOpen()).toBe(false)
    await userEvent.click(buttonNamed('Before'))
    await userEvent.click(buttonNamed('Show options'))
    expect(view.options()).toEqual(items)
    expect(view.control).toHaveFocus()
  })

  test('does not cover the error that a submit has sent the user to', () => {
    const view = box({ required: true })
    view.form.requestSubmit()
    expect(view.control).toHaveFocus()
    expect(view.isOpen()).toBe(false)
  })
})

describe('the keys', () => {
  test.each([
    ['{ArrowDown}', 'Bern'],
    ['{ArrowUp}', '東京'],
    ['{Alt>}{ArrowDown}{/Alt}', undefined],
    ['{ArrowDown}{ArrowDown}', 'Berlin'],
    ['{ArrowDown}{ArrowUp}', '東京'],
    ['{ArrowUp}{ArrowDown}', 'Bern'],
    ['{ArrowDown}{PageDown}', '東京'],
    ['{ArrowUp}{PageUp}', 'Bern'],
    ['{ArrowDown}b', undefined],
  ])('%s opens the list with %s active', async (keys, active) => {
    const view = box({ openDropdown: 'lazily' })
    await view.enter(keys)
    expect([view.isOpen(), view.active(), view.value.current]).toEqual([true, active, null])
  })

  test.each([
    ['{ArrowLeft}', 2],
    ['{ArrowRight}', 3],
    ['{Home}', 0],
    ['{End}', 3],
  ])('%s goes back to the text', async (key, caret) => {
    const view = box()
    await view.enter(`ber{ArrowDown}${key}`)
    expect([view.active(), view.control.selectionStart]).toEqual([undefined, caret])
  })

  test('Enter chooses the active item, and only the next one submits', async () => {
    const view = box()
    await view.enter('ber{ArrowDown}{ArrowDown}{Enter}')
    expect([view.isOpen(), view.control.value, view.data()]).toEqual([false, 'Berlin', ['Berlin']])
    expect(view.onSubmit).not.toHaveBeenCalled()
    await userEvent.keyboard('{Enter}')
    expect(view.onSubmit).toHaveBeenCalledOnce()
  })

  test('Enter takes a whole label, and submits no part of one', async () => {
    const view = box()
    await view.enter('zuri{Enter}')
    expect(view.value.current).toBeNull()
    await userEvent.keyboard('ch{Enter}')
    expect(view.control).toHaveValue('Zürich')
    expect(view.onSubmit).not.toHaveBeenCalled()
  })

  test('Alt+Up closes the list and keeps the text, which Escape then drops', async () => {
    const view = box({ value: 'Bern' })
    await view.enter('zu{Alt>}{ArrowUp}{/Alt}')
    expect([view.isOpen(), view.control.value]).toEqual([false, 'zu'])
    await userEvent.keyboard('{Escape}')
    expect(view.control).toHaveValue('Bern')
  })

  test('in a modal, Escape drops the text of a closed list before it closes the modal', async () => {
    const open = storeOf(true)
    show(() => modal({ title: 'Move', open }, () => combobox({ 'aria-label': 'City', items })))
    await page.getByRole('combobox').click()
    await userEvent.keyboard('zu{Alt>}{ArrowUp}{/Alt}{Escape}')
    expect([page.getByRole('combobox').element().value, open.current]).toEqual(['', true])
    await userEvent.keyboard('{Escape}')
    expect(open.current).toBe(false)
  })

  test.each(['{Escape}', '{Tab}'])('%s without a choice restores the text', async (key) => {
    const view = box({ value: 'Bern' })
    await view.enter(`zu{ArrowDown}${key}`)
    expect([view.isOpen(), view.control.value]).toEqual([false, 'Bern'])
    expect(view.onChange).not.toHaveBeenCalled()
  })

  test.each([
    [true, null, ''],
    [false, 'Bern', 'Bern'],
  ])('leaving it empty, with clearable %s, gives %s', async (clearable, value, text) => {
    const view = box({ value: 'Bern', clearable })
    await view.enter('{Backspace}{Tab}')
    expect([view.value.current, view.control.value]).toEqual([value, text])
  })

  test('belong to an input method while it composes', async () => {
    const view = box({ selectionStrategy: 'autoSelectMatch' })
    await view.enter()
    await inputMethod.compose('東京')
    expect(view.options()).toEqual(['東京'])
    for (const key of ['ArrowDown', 'Enter', 'Escape']) await inputMethod.press(key)
    expect([view.isOpen(), view.active(), view.value.current]).toEqual([true, undefined, null])
    await inputMethod.commit('東京')
    expect(view.value.current).toBe('東京')
  })
})

describe('the value', () => {
  test('is left alone by typing a whole label, by default', async () => {
    const view = box()
    await view.enter('Bern{Tab}')
    expect([view.value.current, view.control.value]).toEqual([null, ''])
  })

  test('follows a whole label with autoSelectMatch, and lets the user type on', async () => {
    const view = box({ items: ['Paris', 'Parisot'], selectionStrategy: 'autoSelectMatch' })
    await view.enter('paris')
    expect([view.value.current, view.control.value]).toEqual(['Paris', 'paris'])
    await userEvent.keyboard('ot{Tab}')
    expect(view.onChange.mock.calls).toEqual([['Paris'], ['Parisot']])
    expect(view.control).toHaveValue('Parisot')
  })

  test('is not chosen by typing what an item would submit', async () => {
    const view = box({
      items: [{ id: 2, name: 'Room 21' }],
      itemFormat: (room) => room.name,
      itemKey: (room) => room.id,
      selectionStrategy: 'autoSelectMatch',
    })
    await view.enter('2{Enter}')
    expect([view.value.current, view.control.value]).toEqual([null, '2'])
  })

  test('replaces typed text when the app sets it, as does a reset', async () => {
    const view = box({ value: 'Bern' })
    await view.enter('sa')
    view.value.set('Zürich')
    expect(view.control).toHaveValue('Zürich')
    view.value.set('Bern')
    await userEvent.keyboard('xx')
    view.form.reset()
    expect([view.control.value, view.isOpen(), view.data()]).toEqual(['Bern', false, ['Bern']])
  })

  test('is filled in by the browser, without a list', async () => {
    const load = async (query) => items.filter((item) => item.startsWith(query))
    for (const source of [items, load]) {
      const view = box({ items: source, autocomplete: 'address-level2' })
      expect(view.control).toHaveAttribute('autocomplete', 'address-level2')
      autofill(view.control, 'Berlin')
      expect(view.isOpen()).toBe(false)
      await expect.poll(() => view.value.current).toBe('Berlin')
      autofill(view.control, 'Nowhere')
      await expect.element(view.control).toHaveValue('Berlin')
    }
  })
})
