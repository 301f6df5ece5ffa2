import { breadcrumb, pagination, steps, storeOf } from 'tinct-ui'
import { pageRange } from 'tinct-ui/headless'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { show } from '../../support/view.js'

const names = ['Home', 'Shop', 'Furniture', 'Shelves', 'Oak']
const links = names.map((label) => ({ label, href: `#${label}` }))
const buttonNamed = (name) => page.getByRole('button', { name, exact: true })
const textsOf = (locator) => locator.elements().map((one) => one.textContent)
const current = () => [...document.querySelectorAll('[aria-current]')].at(-1)

conformance('breadcrumb', (props) => breadcrumb({ items: links, maxItems: 3, ...props }))
conformance('pagination', (props) => pagination({ pageCount: 20, value: 7, edges: true, ...props }))
conformance('steps', (props) => steps({ items: links, value: 1, selectable: 'done', ...props }))

describe('breadcrumb', () => {
  test('marks only its last item as the page, whatever a router says of the others', () => {
    const items = [{ ...links[0], 'aria-current': true }, { label: 'Here' }]
    const host = show(() => breadcrumb({ items }))
    expect(textsOf(page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link'))).toEqual(
      ['Home'],
    )
    expect([...host.querySelectorAll('[aria-current]')].map((one) => one.textContent)).toEqual([
      'Here',
    ])
  })

  test('folds a long path, and focuses the first item that it unfolds', async () => {
    show(() => breadcrumb({ items: links, maxItems: 3 }))
    expect(textsOf(page.getByRole('link'))).toEqual(['Home', 'Shelves', 'Oak'])
    await userEvent.keyboard('{Tab}{Tab}{Enter}')
    expect(textsOf(page.getByRole('link'))).toEqual(names)
    expect(page.getByRole('link', { name: 'Shop' })).toHaveFocus()
  })

  test('keeps the focus on a button that shortens the path', async () => {
    const depth = storeOf(4)
    const items = () =>
      names
        .slice(0, depth.current)
        .map((label, index) => ({ label, onClick: () => depth.set(index + 1) }))
    show(() => breadcrumb({ items }))
    await userEvent.keyboard('{Tab}{Tab}{Enter}')
    expect(textsOf(page.getByRole('button'))).toEqual(['Home', 'Shop'])
    expect(current()).toHaveFocus()
  })

  test('refuses a maxItems that leaves no path', () => {
    expect(() => show(() => breadcrumb({ items: links, maxItems: 1 }))).toThrow('2 or more, not 1')
  })
})

describe('pagination', () => {
  test('offers as many slots on every page, and no gap for a single page', () => {
    expect(pageRange(7, 20)).toEqual([1, 'start-gap', 6, 7, 8, 'end-gap', 20])
    for (const siblings of [0, 1, 2]) {
      for (let count = 1; count <= 14; count++) {
        for (let at = 1; at <= count; at++) {
          const slots = pageRange(at, count, siblings)
          expect(slots).toHaveLength(Math.min(count, 2 * siblings + 5))
          expect(slots).toEqual(expect.arrayContaining([1, at, count]))
          const gaps = slots.flatMap((slot, index) =>
            typeof slot === 'string' ? slots[index + 1] - slots[index - 1] - 1 : [],
          )
          expect(gaps.every((size) => size >= 2)).toBe(true)
          expect(slots.length - gaps.length + gaps.reduce((a, b) => a + b, 0)).toBe(count)
        }
      }
    }
  })

  test('turns pages, says which shows, and keeps the focus on the pressed number', async () => {
    const value = storeOf(7)
    show(() => pagination({ pageCount: 20, value, edges: true }))
    await buttonNamed('Page 8').click()
    expect(current()).toHaveFocus()
    expect(page.getByRole('status')).toHaveTextContent('Page 8 of 20')
    for (const [name, reached] of [
      ['Previous page', 7],
      ['Last page', 20],
      ['First page', 1],
    ]) {
      await buttonNamed(name).click()
      expect(value.current).toBe(reached)
    }
  })

  test('stops at the end without dropping the focus', async () => {
    const onChange = vi.fn()
    show(() => pagination({ pageCount: 2, onChange }))
    await buttonNamed('Next page').click()
    await userEvent.keyboard('{Enter} ')
    expect(onChange).toHaveBeenCalledExactlyOnceWith(2)
    expect(buttonNamed('Next page')).toHaveFocus()
    expect(buttonNamed('Next page')).toHaveAttribute('aria-disabled', 'true')
  })

  test('shows the last page when the list shrinks, and leaves the value alone', () => {
    const [value, pageCount] = [storeOf(9), storeOf(20)]
    show(() => pagination({ value, pageCount }))
    pageCount.set(3)
    expect([current().textContent, value.current]).toEqual(['3', 9])
    pageCount.set(0)
    expect(current()).toHaveTextContent('1')
  })

  test('makes links, of which one that leads nowhere has no address', () => {
    show(() => pagination({ pageCount: 2, hrefOf: (number) => `?page=${number}` }))
    const addresses = page
      .getByRole('link')
      .elements()
      .map((one) => one.getAttribute('href'))
    expect(addresses).toEqual([null, '?page=1', '?page=2', '?page=2'])
  })

  test('takes no input while disabled', async () => {
    const onChange = vi.fn()
    show(() => pagination({ pageCount: 3, disabled: true, onChange }))
    await userEvent.keyboard('{Tab}{Tab}{Tab}{Enter}')
    expect(buttonNamed('Page 2')).toHaveFocus()
    expect(onChange).not.toHaveBeenCalled()
  })

  test('shows a summary in place of the numbers on a phone', async () => {
    await page.viewport(375, 667)
    show(() => pagination({ pageCount: 1200, value: 1000 }))
    expect(page.getByText('Page 1,000 of 1,200')).toBeVisible()
    expect(page.getByRole('button').elements()).toHaveLength(2)
  })

  test('refuses a count that is no whole number', () => {
    expect(() => show(() => pagination({ pageCount: 2.5 }))).toThrow(
      'whole number from 0 up, not 2.5',
    )
  })
})

describe('steps', () => {
  const signs = () =>
    page
      .getByRole('img')
      .elements()
      .map((one) => one.ariaLabel)

  test('tells done, invalid and present steps apart without colour', () => {
    const value = storeOf(2)
    const items = [{ label: 'A' }, { label: 'B', invalid: true }, { label: 'C' }]
    show(() => steps({ items, value }))
    expect(signs()).toEqual(['Completed', 'Needs attention'])
    expect(current()).toHaveTextContent('3C')
    expect(page.getByRole('button').elements()).toEqual([])
    value.set(3)
    expect([signs().length, current()]).toEqual([3, undefined])
  })

  test.each([
    ['done', 2],
    ['all', 5],
  ])(
    'with selectable %s goes back by key, and then offers %i steps',
    async (selectable, offered) => {
      const value = storeOf(3)
      show(() => steps({ items: links, value, selectable }))
      await userEvent.keyboard('{Tab}{Tab}{Enter}')
      expect(value.current).toBe(1)
      expect(current()).toHaveFocus()
      expect(page.getByRole('button', { disabled: false }).elements()).toHaveLength(offered)
    },
  )
})
