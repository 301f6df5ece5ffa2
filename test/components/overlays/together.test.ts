import fc from 'fast-check'
import {
  button,
  closeAllToasts,
  closeLastToast,
  drawer,
  h,
  menu,
  menuItem,
  modal,
  openConfirm,
  popover,
  renderIf,
  storeOf,
  submenu,
  toast,
  tooltip,
} from 'tinct-ui'
import { dark } from 'tinct-ui/themes'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { stackedOverlays } from '../../../stories/overlays/stacked.js'
import { settled } from '../../support/async.js'
import { takeErrors } from '../../support/errors.js'
import { expectNoOverlayLeft, isOnTop } from '../../support/overlays.js'
import { centerOf, mouse } from '../../support/pointer.js'
import { appSheet, motionEnded, rgb, show, styleOf } from '../../support/view.js'

const LAYERS =
  ':is(dialog, [role=dialog], [role=menu], [role=tooltip], [role=status]):not([inert] *)'
const layers = () => [...document.querySelectorAll(LAYERS)]
const focused = () => document.activeElement.textContent

test('the stacked story unwinds by keyboard, one layer a press', async () => {
  show(stackedOverlays)
  await userEvent.keyboard('{Tab}{Enter}{Enter}{Enter}{ArrowRight}{Enter}{ArrowDown}')
  await expect.poll(() => layers()).toHaveLength(6)
  await motionEnded()
  for (const layer of layers()) expect(styleOf(layer).colorScheme).toBe('dark')
  expect(styleOf(page.getByRole('status')).backgroundColor).toBe(rgb(dark.colors.surfaceRaised))
  expect([isOnTop(page.getByRole('status')), isOnTop(page.getByRole('tooltip'))]).toEqual([
    true,
    true,
  ])

  const steps = []
  for (const key of [
    '{Escape}',
    '{F8}',
    '{Escape}',
    '{Escape}',
    '{Escape}',
    '{Escape}',
    '{Escape}',
  ]) {
    await userEvent.keyboard(key)
    steps.push([
      layers()
        .map((layer) => layer.dataset.part)
        .sort()
        .join(' '),
      focused(),
    ])
  }
  expect(steps).toEqual([
    ['drawer menu menu modal toast', 'Publish'],
    ['drawer menu menu modal toast', 'Link copied'],
    ['drawer menu menu modal', 'Publish'],
    ['drawer menu modal', 'Share'],
    ['drawer modal', 'Actions'],
    ['drawer', 'Open invoice'],
    ['', 'Open customer'],
  ])
  await expectNoOverlayLeft()
})

/** Counts the listeners and observers that are attached to what outlives a view. */
function watchAttachments() {
  const listeners = []
  const observers = new Set()
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype
  const isCapture = (options) => options === true || Boolean(options?.capture)
  const indexOf = (target, type, listener, options) =>
    listeners.findIndex(
      (known) =>
        known.target === target &&
        known.type === type &&
        known.listener === listener &&
        known.capture === isCapture(options),
    )

  vi.spyOn(EventTarget.prototype, 'addEventListener').mockImplementation(function (...args) {
    const [type, listener, options] = args
    if (indexOf(this, ...args) < 0)
      listeners.push({ target: this, type, listener, capture: isCapture(options) })
    add.apply(this, args)
  })
  vi.spyOn(EventTarget.prototype, 'removeEventListener').mockImplementation(function (...args) {
    if (indexOf(this, ...args) >= 0) listeners.splice(indexOf(this, ...args), 1)
    remove.apply(this, args)
  })
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype
    vi.spyOn(prototype, 'observe').mockImplementation(function (...args) {
      observers.add(this)
      observe.apply(this, args)
    })
    vi.spyOn(prototype, 'disconnect').mockImplementation(function () {
      observers.delete(this)
      disconnect.call(this)
    })
  }
  onTestFinished(() => vi.restoreAllMocks())
  const lasts = ({ target }) => !(target instanceof Node) || target.isConnected
  return () => ({
    listeners: listeners.filter(lasts).map(({ type }) => type),
    observers: observers.size,
  })
}

/** A control for each kind of overlay, whose content is all of them again. */
function playground(switches) {
  function state(first) {
    const store = storeOf(first)
    switches.push(store)
    return store
  }
  const again = () => playground(switches)
  const bound = (component) => {
    const open = state(false)
    return [
      button({ onClick: () => open.set(true) }, 'Open'),
      component({ title: 'Dialog', open }, again),
    ]
  }
  const items = () => [
    menuItem({ onSelect: () => openConfirm({ title: 'Sure?' }) }, 'Ask'),
    submenu({ label: 'More', open: state(false) }, items),
  ]
  const broken = () => {
    throw new Error('Broken')
  }
  return renderIf(state(true), () =>
    h.div(
      bound(modal),
      bound(drawer),
      popover({ trigger: button('Popover'), open: state(false) }, again),
      menu(
        {
          trigger: tooltip({ trigger: button('Menu'), open: state(false) }, 'Tip'),
          open: state(false),
        },
        items,
      ),
      button({ onClick: () => toast({ duration: 'sticky' }, 'Toast') }, 'Toast'),
      modal({ title: 'Broken', open: state(false) }, broken),
    ),
  )
}

test(
  'a random walk of opens and closes leaves no lock, inert node, listener or portal',
  { timeout: 240_000 },
  async () => {
    appSheet('body { height: 2000px }')
    await userEvent.keyboard('{Shift}') // The test runner adds listeners of its own on first use.
    const attachments = watchAttachments()
    const usable = () => [
      ...(document.querySelector(':focus')?.closest('dialog') ?? document).querySelectorAll(
        ':is(button, [role=menuitem]):not([inert] *)',
      ),
    ]
    const pick = (list, number) => list.at(-1 - (number % list.length))
    const actions = {
      async click(number) {
        if (usable().length === 0) return
        // A drawer that is sliding in is still partly off the screen.
        const { x, y } = centerOf(pick(usable(), number))
        await mouse.click({ x: Math.min(x, innerWidth), y: Math.min(y, innerHeight) })
      },
      key: (number) =>
        userEvent.keyboard(pick(['{Escape}', '{Tab}', '{Enter}', '{ArrowRight}', '{F8}'], number)),
      outside: () => mouse.click({ x: 3, y: 700 }),
      toggle: (number, switches) => pick(switches, number).update((on) => !on),
      closeToast: closeLastToast,
    }
    const action = fc.constantFrom(
      'click',
      'click',
      'key',
      'key',
      'toggle',
      'toggle',
      'toggle',
      'outside',
      'closeToast',
    )
    const walks = fc.sample(
      fc.array(fc.tuple(action, fc.nat(15)), { minLength: 30, maxLength: 30 }),
      { seed: 20261220, numRuns: 12 },
    )
    let deepest = 0

    for (const [index, walk] of walks.entries()) {
      const switches = []
      const host = show(() => playground(switches))
      for (const [name, number] of walk) {
        await actions[name](number, switches)
        await settled()
        deepest = Math.max(deepest, layers().length)
        const isLocked = document.documentElement.style.overflowY === 'hidden'
        expect(isLocked).toBe(document.querySelector(':modal') !== null)
      }
      closeAllToasts()
      if (index % 2 === 0) {
        // Every other walk is unwound by the user. The rest have their view taken away.
        await mouse.move({ x: 3, y: 700 }) // Or a tooltip could open under it.
        for (let presses = layers().length; presses > 0; presses--)
          await userEvent.keyboard('{Escape}')
        await expectNoOverlayLeft()
      }
      host.unmount()
      await expectNoOverlayLeft()
      expect(attachments()).toEqual({ listeners: [], observers: 0 })
      expect(takeErrors().filter(({ message }) => message !== 'Broken')).toEqual([])
    }
    expect(deepest).toBeGreaterThanOrEqual(4)
  },
)
