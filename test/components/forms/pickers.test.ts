import {
  addLocales,
  combobox,
  formControl,
  h,
  localeScope,
  modal,
  selectField,
  storeOf,
} from 'tinct-ui'
import ja from 'tinct-ui/locales/ja'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectNoOverlayLeft, isOnTop } from '../../support/overlays.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import {
  emulate,
  expectAccessible,
  motionEnded,
  shadowRoot,
  show,
  styleOf,
} from '../../support/view.js'
import { buttonNamed, listOf, numbered, showPicker } from './picker-page.js'

const items = ['Apple', 'Banana', 'Cherry']

describe.each([
  ['selectField', selectField],
  ['combobox', combobox],
])('the list of a %s', (_, make) => {
  test('is named after its control, controlled by it, and passes axe with groups', async () => {
    const itemGroup = (item) => (item === 'Banana' ? 'Tropical' : 'Local')
    const host = show(() =>
      formControl({ label: 'Fruit' }, make({ items, itemGroup, value: 'Cherry' })),
    )
    const control = page.getByRole('combobox', { name: 'Fruit' })
    await userEvent.click(control)
    const list = page.getByRole('listbox', { name: 'Fruit' })
    expect(control).toHaveAttribute('aria-controls', list.element().id)
    expect(listOf(control.element()).options()).toEqual(['Apple', 'Cherry', 'Banana'])
    expect(list.getByRole('group', { name: 'Local' }).getByRole('option').all()).toHaveLength(2)
    await expectAccessible(document.body)
    await userEvent.keyboard('{ArrowDown}')
    expect(listOf(control.element()).active()).toBe('Banana')
    host.unmount()
    await expectNoOverlayLeft()
  })

  test('chooses by mouse and by touch, keeps the focus, and passes over disabled items', async () => {
    const view = showPicker(make, { items, itemDisabled: (item) => item === 'Banana' })
    await mouse.click(view.control)
    await motionEnded()
    await mouse.click(view.option('Banana'))
    expect([view.isOpen(), view.active(), view.value.current]).toEqual([true, undefined, null])
    await mouse.click(view.option('Cherry'))
    expect([view.isOpen(), view.value.current]).toEqual([false, 'Cherry'])
    expect(view.control).toHaveFocus()

    await finger.tap(view.control)
    await expect.poll(view.isOpen).toBe(true)
    await motionEnded()
    await finger.tap(view.option('Apple'))
    await expect.poll(() => view.value.current).toBe('Apple')
    expect(view.control).toHaveFocus()
    await userEvent.keyboard('{ArrowDown}{ArrowDown}')
    expect(view.active()).toBe('Cherry')
  })

  test('follows the keys, and not a resting pointer, while it scrolls', async () => {
    const view = showPicker(make, { items: numbered(20) })
    await mouse.click(view.control)
    await motionEnded()
    const resting = centerOf(view.option('Item 2'))
    await mouse.move(resting)
    expect(view.active()).toBe('Item 2')
    await userEvent.keyboard('{ArrowDown}'.repeat(15))
    await motionEnded()
    await mouse.move(resting) // What some browsers report after a scroll.
    expect(view.list().scrollTop).toBeGreaterThan(0)
    expect(view.active()).toBe('Item 17')
    expect(isOnTop(view.option('Item 17'))).toBe(true)
    await mouse.move({ x: resting.x + 5, y: resting.y })
    expect(view.active()).toBe(document.elementFromPoint(resting.x, resting.y).textContent)
  })

  test('opens scrolled to the chosen item', async () => {
    const view = showPicker(make, { items: numbered(20), value: 'Item 19' })
    await userEvent.click(view.control)
    await motionEnded()
    expect([view.active(), view.selected()]).toEqual(['Item 19', ['Item 19']])
    expect(isOnTop(view.option('Item 19'))).toBe(true)
  })

  test('is on top and unclipped in a clipping box in a modal, and has Escape first', async () => {
    const [open, value] = [storeOf(true), storeOf(null)]
    show(() =>
      modal({ title: 'Order', open }, () =>
        h.div(
          { css: { height: 48, overflow: 'hidden', transform: 'scale(1)' } },
          make({ 'aria-label': 'Item', items: numbered(7), value }),
        ),
      ),
    )
    const control = page.getByRole('combobox')
    await expect.element(control).toBeVisible()
    const view = listOf(control.element())
    await userEvent.click(control)
    await motionEnded()
    expect(isOnTop(view.option('Item 7'))).toBe(true)
    await mouse.click(view.option('Item 7'))
    expect([value.current, open.current]).toEqual(['Item 7', true])

    await userEvent.keyboard('{ArrowDown}')
    expect(view.isOpen()).toBe(true)
    await userEvent.keyboard('{Escape}')
    expect([view.isOpen(), open.current, value.current]).toEqual([false, true, 'Item 7'])
    await userEvent.keyboard('{Escape}')
    expect(open.current).toBe(false)
    await expectNoOverlayLeft()
  })

  test('binds its open state, and closes on a press outside or when disabled', async () => {
    const [open, disabled, onOpenChange] = [storeOf(false), storeOf(false), vi.fn()]
    const view = showPicker(make, { items, open, disabled, onOpenChange })
    open.set(true)
    expect(view.options()).toEqual(items)
    expect(onOpenChange).not.toHaveBeenCalled()
    await userEvent.click(buttonNamed('Before'))
    expect([open.current, onOpenChange.mock.calls]).toEqual([false, [[false]]])
    await userEvent.click(view.control)
    expect(open.current).toBe(true)
    disabled.set(true)
    expect([view.isOpen(), open.current]).toEqual([false, false])
  })

  test('tells objects apart by key, and follows items that come and go', async () => {
    const people = storeOf([
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Grace' },
    ])
    const view = showPicker(make, {
      items: people,
      itemFormat: (person) => person.name,
      itemKey: (person) => person.id,
      itemLabel: (person, label) => [label, ` #${person.id}`],
      value: { id: 2, name: 'Grace' },
    })
    await userEvent.click(view.control)
    expect([view.selected(), view.data()]).toEqual([['Grace #2'], ['2']])
    people.update((all) => [{ id: 3, name: 'Edsger' }, ...all])
    expect(view.options()).toEqual(['Edsger #3', 'Ada #1', 'Grace #2'])
    expect(view.active()).toBe('Grace #2')
    people.set([])
    expect(view.panel()).toHaveTextContent('No options')
    expect(view.control).not.toHaveAttribute('aria-activedescendant')
    expect(view.data()).toEqual(['2'])
    await expectAccessible(document.body)
  })

  test("speaks the scope's language, and lists several items as that does", async () => {
    addLocales(ja)
    const chosen = { multiple: true, value: ['梨', '桃'], 'aria-label': '果物' }
    const host = show(() => localeScope('ja', () => make({ ...chosen, items: [] })))
    const control = page.getByRole('combobox')
    await userEvent.click(control)
    expect(host).toHaveTextContent('梨、桃')
    expect(listOf(control.element()).panel()).toHaveTextContent('選択肢がありません')
  })

  test('holds items that are falsy', async () => {
    const view = showPicker(make, { items: [0, 1], required: true })
    await view.enter('{ArrowDown}{Enter}')
    expect([view.value.current, view.data(), view.form.checkValidity()]).toEqual([0, ['0'], true])
  })

  test('blocks the submit of a required one that has been emptied', async () => {
    const view = showPicker(make, { items, value: 'Apple', required: true, clearable: true })
    await userEvent.click(buttonNamed('Clear'))
    expect(view.onChange.mock.calls).toEqual([[null]])
    view.form.requestSubmit()
    expect(view.onSubmit).not.toHaveBeenCalled()
    expect(view.control).toHaveFocus()
  })

  test('works in a shadow root', async () => {
    const shadow = shadowRoot()
    const value = storeOf(null)
    show(() => make({ 'aria-label': 'Fruit', items, value }), shadow)
    const control = shadow.querySelector('[role=combobox]')
    control.focus()
    await userEvent.keyboard('{ArrowDown}')
    const active = shadow.getElementById(control.getAttribute('aria-activedescendant'))
    expect(active).toHaveTextContent('Apple')
    await userEvent.keyboard('{Enter}')
    expect(value.current).toBe('Apple')
  })

  test('shows the active and the chosen option under forced colours', async () => {
    await emulate({ forcedColors: 'active' })
    const view = showPicker(make, { items, value: 'Apple' })
    await userEvent.click(view.control)
    await userEvent.keyboard('{ArrowDown}')
    expect(styleOf(view.option('Banana')).outlineWidth).toBe('2px')
    await expect.element(view.option('Apple').querySelector('svg')).toBeVisible()
  })
})
