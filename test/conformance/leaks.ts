import { localeScope, storeOf, themeScope } from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { onTestFinished, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { ruleCount } from '../support/view.js'
import {
  listenerDetector,
  nodeDetector,
  observerDetector,
  subscriptionDetector,
} from './detectors.js'
import { givenOf } from './given.js'
import { frame, stageOf } from './stage.js'

/** How many of a component's mounts a costly state gets. */
const FEW = 10

function tally(names) {
  const counts = new Map()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return counts
}

/** Lines such as `3 × subscription`, for what there is more of than before. */
function growth(after, before = new Map()) {
  return [...after]
    .filter(([name, count]) => count > (before.get(name) ?? 0))
    .map(([name, count]) => `${count - (before.get(name) ?? 0)} × ${name}`)
}

/** A stage with a theme and a locale of its own, which stands until the test ends. */
async function lastingStage(state) {
  const theme = storeOf(light)
  const locale = storeOf('en-US')
  const stage = await stageOf(state, givenOf(), (view) =>
    themeScope(theme, () => localeScope(locale, view)),
  )
  onTestFinished(stage.remove)
  if (state.around) await frame()
  return { ...stage, locale }
}

/** Runs `work` on a page that is not drawn, where nothing has to be styled or laid out. */
async function undrawn(work) {
  const { style } = document.documentElement
  style.display = 'none'
  try {
    await work()
  } finally {
    style.removeProperty('display')
  }
}

/**
 * Mounts and unmounts a state against stores that live until the test ends. Returns what was
 * `left`, and weak `references` to the nodes and scopes that it made.
 *
 * The first mount is the baseline, as it adds the component's rules and the listeners that the kit
 * keeps for the page. It and the last one stay for a change of locale and a frame. The second ends
 * before its first frame. The others are not drawn, which halves their cost, unless they are few.
 */
async function cycle(state, times) {
  const { show, locale } = await lastingStage(state)
  const nodes = nodeDetector()
  const listeners = listenerDetector()
  const observers = observerDetector()
  const subscriptions = subscriptionDetector()
  const onScope = (scope) => nodes.references.push(new WeakRef(scope))
  let timers = 0

  async function stay() {
    locale.update((tag) => (tag === 'en-US' ? 'en-GB' : 'en-US'))
    const isWaiting =
      vi.getTimerCount() > 0 || observers.left().some((name) => !/^Mutation/.test(name))
    if (isWaiting) await frame()
  }

  async function once(meanwhile) {
    const unmount = await show(onScope)
    await meanwhile?.()
    await unmount()
    // A timer of no length only waits for the end of the task.
    vi.advanceTimersByTime(0)
    timers += vi.getTimerCount()
    vi.clearAllTimers()
    // Asking also makes them forget what has left the page.
    return [...listeners.left(), ...observers.left()]
  }

  const census = (attached) =>
    tally([...attached, ...subscriptions.left()])
      .set('CSS rule', ruleCount())
      .set('element in the page', document.querySelectorAll('*').length)

  try {
    const before = census(await once(stay))
    subscriptions.stop()
    await once()
    const repeat = async () => {
      for (let count = 3; count < times; count++) await once()
    }
    await (state.costly ? repeat() : undrawn(repeat))
    const after = census(await once(stay))
    return {
      left: growth(after.set('timer or frame', timers), before),
      references: nodes.references,
    }
  } finally {
    for (const detector of [nodes, listeners, observers, subscriptions]) detector.stop()
  }
}

/** Lines for what is still referred to, by the last collection, and is not part of the page. */
function survivors(references) {
  const alive = references.flatMap((reference) => reference.deref() ?? [])
  const nameOf = (thing) =>
    thing instanceof Node
      ? `node ${thing.dataset?.part ?? thing.nodeName} in memory`
      : 'scope in memory'
  return growth(tally(alive.filter((thing) => !thing.isConnected).map(nameOf)))
}

/** Browsers hold on to what they last drew, and Firefox frees some of it only in later collections. */
async function collect(references) {
  for (let round = 0; round < 4; round++) {
    await frame()
    await commands.collectGarbage()
    if (survivors(references).length === 0) return
  }
}

/**
 * Mounts each of some specimens a number of times, shared among its states, and gives a line for
 * each kind of thing that stays. One collection serves them all, as that is what takes time.
 */
export async function leaksOf(specimens, mounts, { collects = true } = {}) {
  const runs = []
  for (const [name, states] of specimens) {
    const usual = states.filter(({ costly }) => !costly).length
    const share = Math.ceil((mounts - FEW * (states.length - usual)) / usual)
    for (const [index, state] of states.entries()) {
      const run = await cycle(state, state.costly ? FEW : share)
      runs.push({ ...run, name: `${name} ${index}` })
    }
  }
  if (collects) await collect(runs.flatMap(({ references }) => references))
  return runs.flatMap(({ name, left, references }) =>
    [...left, ...(collects ? survivors(references) : [])].map((line) => `${name}: ${line}`),
  )
}
