import axe from 'axe-core'
import { defaultTheme, mount, setTheme } from 'tinct-ui'
import { expect, onTestFinished } from 'vitest'
import { commands } from 'vitest/browser'

const realFrame = requestAnimationFrame

/** Mounts a view until the test ends. Returns its host element, with `unmount` on it. */
export function show(view, parent = document.body) {
  const host = parent.appendChild(document.createElement('div'))
  onTestFinished(() => {
    host.unmount?.()
    host.remove()
  })
  return Object.assign(host, { unmount: mount(host, view) })
}

/** Mounts a view that is one element, and returns that element. */
export function showElement(view) {
  return show(view).firstElementChild
}

/** An open shadow root in the page, until the test ends. */
export function shadowRoot() {
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  return host.attachShadow({ mode: 'open' })
}

/** Themes the page until the test ends. */
export function useTheme(theme) {
  setTheme(theme)
  onTestFinished(async () => {
    setTheme(defaultTheme)
    // A switch turns transitions off for two frames, which the next test must not meet.
    for (let frames = 2; frames > 0; frames--) await new Promise(realFrame)
  })
}

/** Adds a sheet of the app's own until the test ends. */
export function appSheet(text, parent = document.head) {
  const style = parent.appendChild(document.createElement('style'))
  style.textContent = text
  onTestFinished(() => style.remove())
}

/** Emulates `colorScheme`, `contrast`, `forcedColors` or `reducedMotion` until the test ends. */
export async function emulate(media) {
  const off = Object.fromEntries(Object.keys(media).map((feature) => [feature, null]))
  onTestFinished(() => commands.emulateMedia(off))
  await commands.emulateMedia(media)
}

/** The computed style of an element or a locator, once its transitions have ended. */
export function styleOf(target, pseudo) {
  const element = target.element?.() ?? target
  for (const animation of element.getAnimations()) {
    if (animation instanceof CSSTransition) animation.finish()
  }
  return getComputedStyle(element, pseudo)
}

/** A colour as computed styles spell it. */
export function rgb(color) {
  const probe = document.body.appendChild(document.createElement('i'))
  probe.style.color = color
  const computed = getComputedStyle(probe).color
  probe.remove()
  return computed
}

/** How many CSS rules the document has. */
export function ruleCount() {
  return [...document.styleSheets].reduce((sum, sheet) => sum + sheet.cssRules.length, 0)
}

/** Takes all motion that has an end to that end, in shadow roots too. */
export function skipMotion() {
  const trees = [
    document,
    ...[...document.querySelectorAll('*')].flatMap((host) => host.shadowRoot ?? []),
  ]
  const moving = trees
    .flatMap((tree) => tree.getAnimations())
    .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
  for (const animation of moving) animation.finish()
  return moving.length > 0
}

/** Lets the page come to rest, without waiting its motion out. */
export async function motionEnded() {
  await new Promise(realFrame)
  if (skipMotion()) await new Promise(realFrame)
}

/** Fails if axe finds a violation in an element. */
export async function expectAccessible(element, options = {}) {
  await motionEnded()
  const { violations } = await axe.run(element, {
    rules: { region: { enabled: false } },
    resultTypes: ['violations'],
    ...options,
  })
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  )
  expect(found).toEqual([])
}

/** The rules of axe that look at styles. Its others say the same of a view in every theme. */
export const STYLE_RULES = [
  'color-contrast',
  'link-in-text-block',
  'scrollable-region-focusable',
  'target-size',
]
