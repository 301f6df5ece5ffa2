import { combobox, h, storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred, settled } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { expectAccessible } from '../../support/view.js'
import { buttonNamed, numbered, showPicker } from './picker-page.js'
import { autofill, inputMethod } from './typing.js'

const items = ['Bern', 'Berlin', 'São Paulo', 'Zürich', '東京']
const box = (props) => showPicker(combobox, { items, ...props })
const labelled = (root) => root.querySelector('[role=combobox]')
const tagsIn = (root) => [...root.querySelectorAll('[data-part=tag]')].map((tag) => tag.textContent)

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

describe('a multiple combobox', () => {
  const multiple = (props) => box({ multiple: true, value: ['Bern', 'Zürich'], ...props })

  test('adds and removes by its list, which stays open, and says so', async () => {
    const view = multiple()
    await view.enter('sao{ArrowDown}{Enter}')
    expect(tagsIn(view.host)).toEqual(['Bern', 'Zürich', 'São Paulo'])
    expect([view.control.value, view.options()]).toEqual(['', items])
    expect(view.announced()).toBe('Added São Paulo')
    expect(view.control).toHaveAccessibleDescription('Bern, Zürich, São Paulo')
    await expectAccessible(document.body)
    await userEvent.click(view.option('Bern'))
    expect([view.data(), view.announced()]).toEqual([['Zürich', 'São Paulo'], 'Removed Bern'])
  })

  test('removes a tag by its button', async () => {
    const view = multiple()
    await userEvent.click(buttonNamed('Remove Bern'))
    expect(view.onChange.mock.calls).toEqual([[['Zürich']]])
  })

  test('reaches and removes its tags by keys', async () => {
    const view = multiple()
    await view.enter('{ArrowLeft}{ArrowLeft}')
    expect(page.getByRole('listitem').first()).toHaveFocus()
    await userEvent.keyboard('{Delete}{ArrowRight}')
    expect(view.value.current).toEqual(['Zürich'])
    expect(view.control).toHaveFocus()
    await userEvent.keyboard('{Backspace}{Backspace}')
    expect(view.value.current).toEqual([])
    expect(view.control).toHaveFocus()
  })

  test('takes a whole label on leaving with autoSelectMatch, and never drops one', async () => {
    const view = multiple({ selectionStrategy: 'autoSelectMatch' })
    await view.enter('bern{Enter}berlin')
    expect(view.onChange).not.toHaveBeenCalled()
    await userEvent.tab()
    expect(view.value.current).toEqual(['Bern', 'Zürich', 'Berlin'])
  })
})

describe('creating an item', () => {
  test('is offered for a text that is no label', async () => {
    const view = box({ createItem: (text) => text.toUpperCase() })
    await view.enter('bern')
    expect(view.options()).toEqual(['Bern'])
    await userEvent.keyboard('{Backspace}')
    expect(view.options()).toEqual(['Bern', 'Berlin', 'Add “ber”'])
    await userEvent.keyboard('{ArrowUp}{Enter}')
    expect([view.value.current, view.control.value, view.isOpen()]).toEqual(['BER', 'BER', false])
  })

  test('may take time, happens once, and keeps the text if it fails or declines', async () => {
    let job = deferred()
    const createItem = vi.fn(() => job.promise)
    const view = box({ createItem, multiple: true, value: [] })
    await view.enter('Oslo{Enter}{Enter}')
    expect(createItem.mock.calls).toEqual([['Oslo']])
    expect(page.getByRole('progressbar')).toBeVisible()
    expect(view.panel()).not.toHaveTextContent('No results')
    job.reject(new Error('Offline'))
    await settled()
    expect(takeErrorTexts()).toEqual(['Offline'])
    for (const answer of [undefined, 'Oslo']) {
      expect([view.control.value, view.value.current]).toEqual(['Oslo', []])
      job = deferred()
      await userEvent.keyboard('{Enter}')
      job.resolve(answer)
      await settled()
    }
    expect([view.control.value, view.value.current]).toEqual(['', ['Oslo']])
  })
})

describe('a list at hand', () => {
  test('is matched whatever the case and accents, highlighted and counted', async () => {
    const view = box()
    await view.enter('AO P')
    expect([view.options(), view.marks()]).toEqual([['São Paulo'], ['ão P']])
    expect(view.announced()).toBe('1 result')
    await userEvent.keyboard('x')
    expect([view.panel().textContent, view.announced()]).toEqual(['No results', 'No results'])
    await expectAccessible(document.body)
  })

  test('stays text, as does the query', async () => {
    const view = box({ items: ['<img src=x> (a+)', 'aa'], itemView: (_, label) => h.i(label) })
    await view.enter('<img src=x> (a+')
    expect([view.options(), view.marks()]).toEqual([['<img src=x> (a+)'], ['<img src=x> (a+']])
    expect(view.panel().querySelector('img')).toBeNull()
  })

  test('is cut at 20 or as asked, with a hint only if there is more', async () => {
    const maximumDisplayedItems = storeOf(undefined)
    const view = box({ items: numbered(21), maximumDisplayedItems })
    await view.enter()
    const hint = 'Showing the first 20 results. Type to narrow the list.'
    expect([view.options(), view.announced()]).toEqual([numbered(20), hint])
    expect(view.panel()).toHaveTextContent(hint)
    maximumDisplayedItems.set(21)
    expect(view.announced()).toBe('21 results')
    expect(view.panel()).not.toHaveTextContent('Showing')
  })

  test('goes back to its top for a new query', async () => {
    const view = box({ items: numbered(20) })
    await view.enter('{ArrowUp}')
    await new Promise(requestAnimationFrame)
    expect(view.list().scrollTop).toBeGreaterThan(0)
    await userEvent.keyboard('i')
    expect(view.list().scrollTop).toBe(0)
  })

  test('is filtered by a getter or by a whole filter', async () => {
    const getter = box({ filterBy: (city) => (city === '東京' ? 'Tōkyō' : city) })
    await getter.enter('tokyo')
    expect(getter.options()).toEqual(['東京'])
    const whole = box({ filterBy: (all, query) => all.filter((c) => c.endsWith(query)).reverse() })
    await whole.enter('n')
    expect(whole.options()).toEqual(['Berlin', 'Bern'])
  })

  test('may come from a function, and have labels that change', async () => {
    const [all, prefix] = [storeOf(['Bern']), storeOf('A')]
    const view = box({ items: () => all.current, itemFormat: (city) => prefix.current + city })
    await view.enter('{ArrowDown}')
    expect(view.active()).toBe('ABern')
    await userEvent.keyboard('ab')
    all.set(['Basel', 'Chur', 'Basel'])
    expect(view.options()).toEqual(['ABasel'])
    prefix.set('Ab')
    expect(view.options()).toEqual(['AbBasel', 'AbChur'])
  })

  test.each([
    [{ items: 'Bern' }, 'combobox needs an array of items, but got string.'],
    [{ maximumDisplayedItems: 0 }, 'maximumDisplayedItems of 1 or more, but got 0.'],
    [{ filterBy: (city) => city.length }, 'filterBy must be (item) => text or'],
    [{ filterBy: (city, query) => city === query }, 'an array from its search, but got boolean'],
  ])('names the cause of bad input: %o', async (props, message) => {
    await box(props).enter('b')
    expect(takeErrorTexts().join()).toContain(message)
  })
})
