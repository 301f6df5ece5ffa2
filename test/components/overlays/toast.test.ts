import {
  button,
  closeAllToasts,
  closeLastToast,
  h,
  modal,
  onCleanup,
  onMount,
  openModal,
  popover,
  storeOf,
  toast,
  toastPromise,
} from 'tinct-ui'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { expectNoOverlayLeft, isOnTop } from '../../support/overlays.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import { emulate, motionEnded, shadowRoot, show, showElement, styleOf } from '../../support/view.js'

const named = (name) => page.getByRole('button', { name, exact: true })
const cards = () => [
  ...document.querySelectorAll('[data-part=item]:not([data-leaving]) [data-part=toast]'),
]
const showing = () => cards().map((card) => card.querySelector('[data-part=content]').textContent)
const sticky = { duration: 'sticky' }

async function appeared(count = 1) {
  await expect
    .poll(
      () => page.getByRole('status').elements().length + page.getByRole('alert').elements().length,
    )
    .toBe(count)
  await motionEnded()
}

/** Puts the toasts' time in the test's hands. */
function useClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  return (milliseconds) => (vi.advanceTimersByTime(milliseconds), showing())
}

afterEach(async () => {
  closeAllToasts()
  vi.useRealTimers()
  vi.restoreAllMocks()
  await expectNoOverlayLeft()
})

conformance('toast', (props) => {
  const action = { label: 'Undo', onClick() {} }
  const raise = () =>
    onCleanup(
      toast({ ...sticky, severity: 'success', title: 'Saved', action, ...props }, 'All of it.')
        .close,
    )
  return button({ onClick: raise, ref: (element) => onMount(() => element.click()) }, 'Save')
})

test('the live region is there before the first text, and an error is an alert', () => {
  const after = useClock()
  toast({ severity: 'error' }, 'Failed')
  const live = page
    .getByRole('region', { name: 'Notifications' })
    .element()
    .querySelector('[aria-live=polite]')
  expect(live.textContent).toBe('')
  after(100)
  expect(live).toContainElement(page.getByRole('alert').element())
  expect(live.textContent).toBe('Failed')
})

test.each([
  ['top-start', 208, 'top'],
  ['top', 512, 'top'],
  ['top-end', 816, 'top'],
  ['bottom-start', 208, 'bottom'],
  ['bottom', 512, 'bottom'],
  ['bottom-end', 816, 'bottom'],
])('it shows at %s', async (placement, x, half) => {
  toast({ ...sticky, placement }, 'Saved')
  await appeared()
  const center = centerOf(cards()[0])
  expect([center.x, center.y < 100 ? 'top' : center.y > 668 && 'bottom']).toEqual([x, half])
})

test('it names a bad duration or placement', () => {
  expect(() => toast({ duration: 0 }, 'Saved')).toThrow('or "sticky", not 0')
  expect(() => toast({ placement: 'left' }, 'Saved')).toThrow('but got "left"')
})

describe('its time', () => {
  test('is five seconds, or as given, or unlimited', () => {
    const after = useClock()
    const onClose = vi.fn()
    toast({ onClose }, 'Usual')
    toast({ duration: 1000 }, 'Short')
    toast(sticky, 'Sticky')
    expect(after(100 + 999)).toEqual(['Usual', 'Short', 'Sticky'])
    expect(after(4000)).toEqual(['Usual', 'Sticky'])
    expect(after(1)).toEqual(['Sticky'])
    expect([after(1e10), onClose.mock.calls.length]).toEqual([['Sticky'], 1])
  })

  const setHidden = (hidden) => {
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden)
    document.dispatchEvent(new Event('visibilitychange'))
  }

  test.each([
    ['on hover', () => mouse.move(cards()[0]), () => mouse.move({ x: 9, y: 9 })],
    ['on focus', () => userEvent.keyboard('{F8}'), () => userEvent.keyboard('{F8}')],
    ['under a finger', () => finger.down(cards()[0]), () => finger.up()],
    ['in a hidden tab', () => setHidden(true), () => setHidden(false)],
  ])('pauses %s, and goes on where it stopped', async (_, pause, resume) => {
    const after = useClock()
    toast('Saved')
    after(100 + 3000)
    await motionEnded()
    await pause()
    expect(after(60_000)).toEqual(['Saved'])
    await resume()
    await motionEnded()
    expect([after(1999), after(1)]).toEqual([['Saved'], []])
  })

  test('starts again on an update, which keeps the element', () => {
    const after = useClock()
    const shown = toast({ title: 'Upload' }, ' 10%')
    after(100 + 4000)
    const [card] = cards()
    shown.update({ severity: 'success' }, ' done')
    expect([after(4999), cards(), card.dataset.severity]).toEqual([
      ['Upload done'],
      [card],
      'success',
    ])
    expect(after(1)).toEqual([])
  })

  test("is not held up by a click on another toast's close button", async () => {
    const after = useClock()
    toast('First')
    toast('Second')
    after(100)
    await motionEnded()
    await mouse.click(named('Close').last())
    await mouse.move({ x: 9, y: 9 })
    expect([showing(), after(5000)]).toEqual([['First'], []])
  })
})

test('one, the last, or all can be closed', () => {
  const after = useClock()
  const [first] = ['a', 'b', 'c', 'd', 'e'].map((text) => toast(sticky, text))
  expect(after(100)).toEqual(['a', 'b', 'c', 'd'])
  first.close()
  expect(after(100)).toEqual(['b', 'c', 'd', 'e'])
  closeLastToast()
  expect(showing()).toEqual(['b', 'c', 'd'])
  toast('f')
  closeAllToasts()
  expect(after(100)).toEqual([])
})

test('a burst of 1,000 shows the first four, then any error and the latest', () => {
  const after = useClock()
  const onClose = vi.fn()
  for (let index = 0; index < 1000; index++)
    toast({ onClose, severity: index === 500 ? 'error' : 'info' }, index)
  expect(after(100)).toEqual(['0', '1', '2', '3'])
  const later = Array.from({ length: 6 }, () => after(5100)).flat()
  expect(later).toEqual(['500', ...Array.from({ length: 19 }, (_, index) => String(981 + index))])
  expect(onClose).toHaveBeenCalledTimes(1000)
})

describe('following a promise', () => {
  const texts = {
    pending: 'Saving',
    done: (name) => `Saved ${name}`,
    failed: (error) => error.message,
  }

  test('it waits for as long as that takes, and shows the result in place', async () => {
    const after = useClock()
    const job = deferred()
    const result = toastPromise(job.promise, texts)
    expect(after(60_000)).toEqual(['Saving'])
    job.resolve('Ada')
    expect([await result, after(4999), after(1)]).toEqual(['Ada', ['Saved Ada'], []])
  })

  test.each([false, true])(
    'a failure shows, with the toast closed meanwhile: %s',
    async (closed) => {
      const job = deferred()
      const result = toastPromise(job.promise, texts)
      if (closed) closeLastToast()
      job.reject(new Error('Offline'))
      await expect(result).rejects.toThrow('Offline')
      await expect.element(page.getByRole('alert')).toHaveTextContent('Offline')
    },
  )
})

test('F8 reaches the newest; Tab its action; Escape closes one at a time; the focus goes back', async () => {
  const onClick = vi.fn()
  show(() => button('Page'))
  await userEvent.tab()
  for (const text of ['First', 'Second']) toast(sticky, text)
  toast({ ...sticky, action: { label: 'Undo', onClick } }, 'Third')
  await appeared(3)
  expect(named('Page')).toHaveFocus()
  await userEvent.keyboard('{F8}{Tab}{Enter}')
  expect([onClick.mock.calls.length, showing()]).toEqual([1, ['First', 'Second']])
  await userEvent.keyboard('{Escape}')
  expect(cards()).toEqual([document.activeElement])
  await userEvent.keyboard('{Escape}')
  expect(named('Page')).toHaveFocus()
})

describe('over a modal dialog', () => {
  const native = (parent) => {
    const element = show(
      () => h.dialog({ 'aria-label': 'Native' }, button('Inside')),
      parent,
    ).firstChild
    element.showModal()
    return element
  }
  const kit = () => {
    let close
    openModal({ title: 'Edit' }, (given) => void (close = given))
    return { close }
  }

  test.each([
    ["the kit's", kit, 'close'],
    ['a native one', () => native(), 'close'],
    ['a native one that is removed', () => native(), 'remove'],
    ['a native one in a shadow root', () => native(shadowRoot()), 'close'],
  ])('%s: it is on top, takes a click, is not inert, and outlives it', async (_, open, end) => {
    const dialog = open()
    const onClick = vi.fn()
    toast({ ...sticky, action: { label: 'Undo', onClick } }, 'First')
    toast(sticky, 'Second')
    await appeared(2)
    expect(page.getByRole('region').element().closest('dialog:modal')).not.toBeNull()
    await mouse.click(named('Undo'))
    expect(onClick).toHaveBeenCalledOnce()
    expect(page.getByRole('dialog').element().open).toBe(true)
    dialog[end]()
    await expect.poll(() => cards().length === 1 && isOnTop(cards()[0])).toBe(true)
    expect(showing()).toEqual(['Second'])
  })

  test('one that was there first rises above it, and takes neither its focus nor its Escape', async () => {
    toast(sticky, 'Saved')
    await appeared()
    native()
    await expect.poll(() => isOnTop(cards()[0])).toBe(true)
    const open = storeOf(false)
    show(() => modal({ title: 'Edit', open }, () => button('Mine')))
    open.set(true)
    expect([isOnTop(cards()[0]), document.activeElement.textContent]).toEqual([true, 'Mine'])
    await userEvent.keyboard('{F8}{Escape}')
    expect([showing(), open.current, document.activeElement.textContent]).toEqual([
      [],
      true,
      'Mine',
    ])
    open.set(false)
    document.querySelector(':modal').close()
  })
})

test('using a toast leaves a popover open', async () => {
  const open = storeOf(true)
  show(() => popover({ trigger: button('Share'), open }, () => 'Text'))
  toast(sticky, 'Saved')
  await appeared()
  await named('Close').click()
  expect(open.current).toBe(true)
  open.set(false)
})

test('the page beneath stays usable, and visible under forced colours', async () => {
  await emulate({ forcedColors: 'active' })
  const below = showElement(() => button('Page'))
  toast(sticky, 'Saved')
  await appeared()
  expect(isOnTop(below)).toBe(true)
  expect([
    styleOf(document.querySelector('[data-part=region]')).visibility,
    styleOf(cards()[0]).visibility,
  ]).toEqual(['hidden', 'visible'])
})

test('content that cannot be shown is reported, and other toasts show', () => {
  const after = useClock()
  toast(
    {
      ref: () => {
        throw new Error('Broken')
      },
    },
    'First',
  )
  toast('Second')
  expect([after(100), takeErrorTexts()]).toEqual([['Second'], ['Broken']])
})
