import { h, storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { takeErrorTexts } from '../../support/errors.js'
import { expectAccessible } from '../../support/view.js'
import { box } from './combobox-page.js'
import { numbered } from './picker-page.js'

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
    const view = box({ items: ['<img src=x> (a+)', 'aa'], itemLabel: (_, label) => h.i(label) })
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
    [{ items: storeOf(null) }, 'combobox needs an array as its items, but got null.'],
    [{ maximumDisplayedItems: 0 }, 'maximumDisplayedItems of 1 or more, but got 0.'],
    [{ filterBy: (city) => city.length }, 'filterBy must be (item) => text or'],
    [{ filterBy: (city, query) => city === query }, 'an array from its search, but got boolean'],
  ])('names the cause of bad input: %o', async (props, message) => {
    await box(props).enter('b')
    expect(takeErrorTexts().join()).toContain(message)
  })
})
