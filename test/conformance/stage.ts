import { currentScope, h, mount } from 'tinct-ui'
import { beforeAll, beforeEach, expect, vi } from 'vitest'
import { page } from 'vitest/browser'
import { takeErrorTexts } from '../support/errors.js'
import { skipMotion } from '../support/view.js'

const { requestAnimationFrame: realFrame, setTimeout: realTimeout } = window

const CLOCK = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'requestAnimationFrame',
  'cancelAnimationFrame',
]

/** Gives a file's tests a phone's screen, and timers that can be counted and need no waiting. */
export function setStage() {
  // Leaflet keeps the clock that it finds as it loads, also for the tests of later files.
  beforeAll(async () => void (await import('leaflet')))
  beforeEach(async () => {
    await page.viewport(375, 667)
    vi.useFakeTimers({ toFake: CLOCK })
    return () => void vi.useRealTimers()
  })
}

/** Lets short chains of promises run, such as `onMount` or a loader, and gives the browser no turn. */
async function microtasks() {
  for (let turn = 0; turn < 12; turn++) await undefined
}

/** Lets the browser lay the page out and tell its observers, and the kit answer that. */
export async function frame() {
  await new Promise((resolve) => realFrame(() => realTimeout(resolve)))
  vi.advanceTimersToNextFrame()
  await microtasks()
}

/** Where a specimen's state is mounted, again and again, with what it has to lie in. */
export async function stageOf(state, given, outermost = (view) => view()) {
  const { around = (place) => place(), view, use, delay, shows, reports } = state
  const root = document.body.appendChild(document.createElement('div'))
  let spot

  function place(...args) {
    spot = { args, scope: currentScope(), host: h.div({ style: { display: 'contents' } }) }
    return spot.host
  }
  const unmountAround = mount(root, () => outermost(() => around(place, given)))
  await microtasks()

  /** Mounts it, and uses it. `onScope` gets the scope that it is made in. */
  async function show(onScope) {
    const make = () => (onScope?.(currentScope()), view(given, ...spot.args))
    const unmount = spot.scope.run(() => mount(spot.host, make))
    await microtasks()
    await use?.(spot.host, given)
    if (use) await microtasks()
    if (delay) vi.advanceTimersByTime(delay)
    await microtasks()
    if (shows && !document.querySelector(shows)) {
      unmount()
      throw new Error(`It did not show ${shows}.`)
    }
    if (reports) expect(takeErrorTexts()).toEqual([reports])
    return async () => {
      unmount()
      if (document.querySelector('[data-leaving]')) skipMotion()
      await microtasks()
    }
  }

  function remove() {
    unmountAround()
    root.remove()
  }
  return { show, remove }
}

/** Shows a state for as long as `look` takes, and gives what that found. */
export async function whileShown(state, given, look) {
  const stage = await stageOf(state, given)
  let unmount
  try {
    unmount = await stage.show()
    return await look()
  } finally {
    await unmount?.()
    stage.remove()
    vi.advanceTimersByTime(0)
    scrollTo(0, 0)
  }
}
