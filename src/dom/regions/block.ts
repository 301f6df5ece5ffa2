import { handleError } from '../../core/errors.js'
import { enterScope, ScopeNode } from '../../core/reactive/scope.js'
import { observeWith, untracked } from '../../core/reactive/tracking.js'
import { type Child, nodesOf, removeSpan, type Span, spanOf, toNode } from '../children.js'
import type { Transition } from '../transition.js'

/** What `render` and the other regions take. */
export interface RegionOptions {
  /** Animates content that comes or goes. What is there from the start does not enter. */
  transition?: Transition
}

/** One run of a view: its nodes and the scope of all that it started. Its region disposes it. */
export class Block extends ScopeNode implements Span {
  readonly first: ChildNode
  readonly last: ChildNode

  /** Runs `view` and inserts the result before `next`. A view that throws leaves an empty block. */
  constructor(region: ScopeNode, view: () => Child, next: ChildNode) {
    super(region, false)
    const outerScope = enterScope(this)
    const outerObserver = observeWith(undefined)
    let node: Element | DocumentFragment
    try {
      node = toNode(view())
    } catch (error) {
      this.clear()
      handleError(error, this.onError)
      node = toNode(null)
    }
    observeWith(outerObserver)
    enterScope(outerScope)

    const span = spanOf(node)
    this.first = span.first
    this.last = span.last
    next.parentNode?.insertBefore(node, next)
  }

  enter(transition: Transition): void {
    for (const element of this.elements()) this.animate(() => transition.enter(element))
  }

  /** Ends the block now, and removes its nodes when they have left. Until then they are inert. */
  remove(transition?: Transition): void {
    this.dispose()
    const elements = transition && this.first.isConnected ? this.elements() : []
    const leaving = elements.flatMap((element) => {
      const animation = this.animate(() => transition?.leave(element))
      if (animation) element.setAttribute('inert', '')
      return animation ?? []
    })
    if (leaving.length === 0) return removeSpan(this)
    void Promise.allSettled(leaving.map(({ finished }) => finished)).then(() => {
      removeSpan(this)
      // Firefox keeps an animation that holds its last frame for ever, and with it the element.
      for (const animation of leaving) animation.cancel()
    })
  }

  private elements(): Element[] {
    return nodesOf(this).filter((node) => node instanceof Element)
  }

  private animate(start: () => Animation | undefined): Animation | undefined {
    return untracked(() => this.run(start))
  }
}
