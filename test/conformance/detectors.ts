/** Each detector patches the platform or the kit until it is stopped, and counts what is left. */
import { Computed, Signal } from '../../src/core/reactive/graph.js'

/** Has `after` called with `this` and the arguments of each call of a method. Returns the undoing. */
function spy(owner, name, after) {
  const original = owner[name]
  owner[name] = function (...args) {
    const result = original.apply(this, args)
    // A bare `addEventListener(…)` has no `this`.
    after(this ?? window, ...args)
    return result
  }
  return () => (owner[name] = original)
}

const undoAll = (undoings) => () => undoings.forEach((undo) => undo())

/** What is attached to a node that has left the page goes with it, or the collection finds it. */
const livesOn = (target) => !(target instanceof Node) || target.isConnected

const nameOf = (target) => target.localName ?? target.constructor.name

/** The listeners on the window, the document, media queries, elements in the page and the like. */
export function listenerDetector() {
  // Vitest gives the window methods of its own, which pass the prototype's by.
  const owners = [EventTarget.prototype, window].filter((owner) =>
    Object.hasOwn(owner, 'addEventListener'),
  )
  let entries = []
  const captures = (options) => Boolean(options === true || options?.capture)
  const same = (target, type, listener, options) => (entry) =>
    entry.listener === listener &&
    entry.target === target &&
    entry.type === type &&
    entry.capture === captures(options)

  function added(target, type, listener, options) {
    // A signal is made for one request, and its listeners go with it.
    if (target instanceof AbortSignal || entries.some(same(target, type, listener, options))) return
    entries.push({ target, type, listener, capture: captures(options), signal: options?.signal })
  }
  function removed(...args) {
    const index = entries.findIndex(same(...args))
    if (index >= 0) entries.splice(index, 1)
  }
  return {
    left() {
      entries = entries.filter(({ target, signal }) => livesOn(target) && !signal?.aborted)
      return entries.map(({ target, type }) => `listener for ${type} on ${nameOf(target)}`)
    },
    stop: undoAll(
      owners.flatMap((owner) => [
        spy(owner, 'addEventListener', added),
        spy(owner, 'removeEventListener', removed),
      ]),
    ),
  }
}

/** The observers that watch something in the page. */
export function observerDetector() {
  let entries = []
  const drop = (observer, target) => {
    entries = entries.filter(
      (entry) => entry.observer !== observer || (target && entry.target !== target),
    )
  }
  const observe = (observer, target) => {
    drop(observer, target)
    entries.push({ observer, target })
  }
  return {
    left() {
      entries = entries.filter(({ target }) => livesOn(target))
      return entries.map(({ observer, target }) => `${nameOf(observer)} of ${nameOf(target)}`)
    },
    stop: undoAll(
      [MutationObserver, ResizeObserver, IntersectionObserver].flatMap(({ prototype }) => [
        spy(prototype, 'observe', observe),
        spy(prototype, 'disconnect', drop),
        ...(prototype.unobserve ? [spy(prototype, 'unobserve', drop)] : []),
      ]),
    ),
  }
}

/** The subscribers of all that is read until `stop`: stores, the theme, the locale, derived values. */
export function subscriptionDetector() {
  const sources = new Set()
  function* subscribersOf(source) {
    for (let link = source.subs; link; link = link.nextSub) yield 'subscription'
  }
  return {
    left: () => [...sources].flatMap((source) => [...subscribersOf(source)]),
    stop: undoAll(
      [Signal, Computed].map(({ prototype }) => spy(prototype, 'get', (node) => sources.add(node))),
    ),
  }
}

/** Weak references to the nodes that are put in the page. A node holds all that lie around it. */
export function nodeDetector() {
  const references = []
  function note(records) {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) references.push(new WeakRef(node))
    }
  }
  const observer = new MutationObserver(note)
  observer.observe(document, { childList: true, subtree: true })
  return {
    references,
    stop() {
      note(observer.takeRecords())
      observer.disconnect()
    },
  }
}
