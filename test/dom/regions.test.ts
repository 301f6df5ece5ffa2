import {
  errorBoundary,
  fade,
  h,
  onCleanup,
  render,
  renderAwait,
  renderEach,
  renderIf,
  renderIs,
  renderNotNull,
  storeOf,
  transition,
} from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred, settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'
import { emulate, show } from '../support/view.js'

const self = { key: (value) => value }
const fail = () => {
  throw new Error('Broken')
}

test('regions nest with no wrapper and keep the order of the source', () => {
  const [open, list, word] = [storeOf(false), storeOf([]), storeOf('x')]
  const host = show(() => [
    h.b('head '),
    renderEach(list, self, (row) =>
      renderIf(open, () => [row, render(word, (text) => text)], { otherwise: () => '-' }),
    ),
    renderIf(open, () => renderEach(list, self, (row) => row)),
    h.b(' foot'),
  ])
  list.set([1, 2])
  expect(host.textContent).toBe('head -- foot')
  open.set(true)
  word.set('y')
  list.set([3, 2, 1])
  expect([host.textContent, host.children.length]).toEqual(['head 3y2y1y321 foot', 2])
  list.set([])
  expect(host.textContent).toBe('head  foot')
})

test('1,000 re-renders leave no subscription or node of the old children', () => {
  const [round, shared] = [storeOf(0), storeOf(1)]
  let reads = 0
  const counted = () => (reads++, shared.current)
  const host = show(() =>
    render(round, () =>
      renderIf(counted, () =>
        renderEach(
          () => [counted()],
          self,
          () => h.p({ title: counted }, counted),
        ),
      ),
    ),
  )
  const nodes = host.childNodes.length
  for (let count = 1; count <= 1000; count++) round.set(count)
  const change = () => {
    reads = 0
    shared.update((value) => value + 1)
    return reads
  }
  expect([change(), host.childNodes.length]).toEqual([4, nodes])
  host.unmount()
  expect(change()).toBe(0)
})

test('a view runs once while its condition holds, whatever it reads', () => {
  const count = storeOf(1)
  const view = vi.fn(() => h.p(count.current))
  show(() => renderIf(count, view))
  count.set(2)
  expect(view).toHaveBeenCalledOnce()
})

test('renderNotNull keeps its view, writes back, and never shows it a null', async () => {
  const user = storeOf({ name: 'Ada' })
  const view = vi.fn((present) =>
    h.button({ onClick: () => present.at('name').set('Grace') }, () => present.current.name),
  )
  const host = show(() => [
    renderNotNull(user, view, { otherwise: () => 'Nobody' }),
    renderNotNull(
      () => user.current?.name.length,
      (length) => length,
    ),
  ])
  await userEvent.click(page.getByRole('button'))
  expect([host.textContent, user.current, view.mock.calls.length]).toEqual([
    'Grace5',
    { name: 'Grace' },
    1,
  ])
  user.set({ name: '' })
  expect(host.textContent).toBe('0')
  user.set(null)
  expect(host.textContent).toBe('Nobody')
})

test('renderIs shows the member of a union', () => {
  const shape = storeOf({ kind: 'circle', radius: 1 })
  const is = (kind) => (value) => value.kind === kind
  const host = show(() => [
    renderIs(shape, is('circle'), (circle) => () => circle.current.radius.toFixed(1)),
    renderIs(shape, is('square'), (square) => square.at('side')),
  ])
  expect(host.textContent).toBe('1.0')
  shape.set({ kind: 'square', side: 2 })
  expect(host.textContent).toBe('2')
})

describe('renderAwait', () => {
  const views = { pending: () => 'Wait', done: (value) => value, failed: (error) => error.message }

  test('shows pending, then the outcome of the latest promise only', async () => {
    const [first, second, third] = [deferred(), deferred(), deferred()]
    const source = storeOf(first.promise)
    const host = show(() => renderAwait(source, views))
    source.set(second.promise)
    expect(host.textContent).toBe('Wait')
    second.resolve('Second')
    first.resolve('First')
    await settled()
    expect(host.textContent).toBe('Second')
    source.set(third.promise)
    expect(host.textContent).toBe('Wait')
    third.reject(new Error('Offline'))
    await settled()
    expect(host.textContent).toBe('Offline')
  })

  test('with no failed view, hands the error to the boundary', async () => {
    const host = show(() =>
      errorBoundary(
        () => renderAwait(fail, { done: String }),
        (error) => error.message,
      ),
    )
    await settled()
    expect(host.textContent).toBe('Broken')
  })
})

describe('errors', () => {
  test('a view that throws is reported, ends what it began, and works next time', () => {
    const count = storeOf(0)
    const ended = vi.fn()
    const host = show(() => [
      'a',
      render(count, (value) => (value === 1 ? (onCleanup(ended), fail()) : value)),
      'b',
    ])
    count.set(1)
    expect([host.textContent, takeErrorTexts(), ended.mock.calls.length]).toEqual([
      'ab',
      ['Broken'],
      1,
    ])
    count.set(2)
    expect(host.textContent).toBe('a2b')
  })

  test.each([
    ['building', true],
    ['a later update', false],
  ])('a boundary catches a failure in %s, and retries', async (_, atFirst) => {
    const broken = storeOf(atFirst)
    const view = () =>
      atFirst && broken.current
        ? fail()
        : h.p(renderEach([1], self, () => () => (broken.current ? fail() : 'Fine')))
    const host = show(() => [
      'Rest ',
      errorBoundary(view, (error, retry) => h.button({ onClick: retry }, error.message)),
    ])
    broken.set(true)
    expect(host.textContent).toBe('Rest Broken')
    broken.set(false)
    await page.getByRole('button').click()
    expect(host.textContent).toBe('Rest Fine')
  })

  test('a fallback that throws goes to the next boundary', () => {
    expect(
      show(() =>
        errorBoundary(
          () => errorBoundary(fail, fail),
          () => 'Outer',
        ),
      ).textContent,
    ).toBe('Outer')
  })
})

describe('transitions', () => {
  const slow = transition({ from: { opacity: 0 }, duration: 60_000 })
  const finish = () => document.getAnimations().forEach((animation) => animation.finish())

  test('content enters, but not at first, and leaves inert before it is removed', async () => {
    const open = storeOf(true)
    const host = show(() => renderIf(open, () => h.p('Hello'), { transition: slow }))
    const first = host.firstElementChild
    expect(first.getAnimations()).toHaveLength(0)
    open.set(false)
    expect([first.isConnected, first.inert]).toEqual([true, true])
    open.set(true)
    expect(Number(getComputedStyle(host.lastElementChild).opacity)).toBeLessThan(0.5)
    finish()
    await expect.poll(() => [host.children.length, first.isConnected]).toEqual([1, false])
  })

  test('a row leaves from its place while others come', async () => {
    const list = storeOf([1, 2, 3])
    const host = show(() => renderEach(list, { ...self, transition: slow }, (row) => h.p(row)))
    list.set([1, 3, 4])
    expect(host.textContent).toBe('1234')
    finish()
    await expect.poll(() => host.textContent).toBe('134')
  })

  test('let go of what has left', async () => {
    const open = storeOf(true)
    const host = show(() => renderIf(open, () => h.p('Hello'), { transition: slow }))
    open.set(false)
    const [leaving] = host.firstElementChild.getAnimations()
    leaving.finish()
    await expect.poll(() => host.children).toHaveLength(0)
    expect(leaving.playState).toBe('idle')
  })

  test('last as the theme says, and not at all under reduced motion', async () => {
    const open = storeOf(false)
    const host = show(() => renderIf(open, () => h.p('Hello'), { transition: fade }))
    open.set(true)
    expect(host.firstElementChild.getAnimations()[0].effect.getTiming().duration).toBe(160)
    await emulate({ reducedMotion: 'reduce' })
    open.set(false)
    expect(host.children).toHaveLength(0)
  })
})
