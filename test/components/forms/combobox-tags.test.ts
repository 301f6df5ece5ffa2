import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred, settled } from '../../support/async.js'
import { takeErrorTexts } from '../../support/errors.js'
import { mouse } from '../../support/pointer.js'
import { expectAccessible } from '../../support/view.js'
import { box, items, tagsIn } from './combobox-page.js'
import { buttonNamed } from './picker-page.js'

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

  test('has no tag that takes the focus while it is disabled', async () => {
    multiple({ disabled: true })
    await mouse.click(page.getByRole('listitem', { name: 'Bern' }))
    expect(document.body).toHaveFocus()
  })

  test('reaches and removes its tags by keys', async () => {
    const view = multiple()
    await view.enter('{ArrowLeft}{ArrowLeft}')
    expect(page.getByRole('listitem', { name: 'Bern' })).toHaveFocus()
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
