import { provide } from '../../core/reactive/context.js'
import { batch } from '../../core/reactive/graph.js'
import { createScope, onCleanup } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import { appendChild, type Child } from '../../dom/children.js'
import { ownerKey, ownerScope } from './opener.js'
import { surroundingsOf } from './surroundings.js'

/** Where a portal's content goes, and who hears of its coming and going. */
export interface OpenPortalOptions<Content> {
  /** Puts the content's wrapper in the page, and returns how to take it out. */
  place: (wrapper: HTMLElement) => () => void
  /** The element whose direction and language the content takes. */
  origin: Element | undefined
  /** Called in the content's scope once it is in the page. */
  onShown?: (content: Content) => void
  /** Called when the content has ended, before its motion of leaving starts. */
  onLeave?: (content: Content) => void
}

/** Content that is showing in a portal. */
export interface OpenPortal {
  /** Ends the content now. Its elements get `data-leaving`, and go when their animations end. */
  readonly close: () => void
  /** Resolves when its elements have left the page. */
  readonly gone: Promise<void>
}

function startLeaving(wrapper: HTMLElement): Promise<unknown>[] {
  const elements = [...wrapper.children]
  for (const element of elements) element.setAttribute('data-leaving', '')
  return elements
    .flatMap((element) => element.getAnimations())
    .filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity)
    .map((animation) => animation.finished)
}

/**
 * Shows a view in a managed root. When the current scope ends it goes at once, with no motion. If
 * the view throws, nothing of it stays.
 */
export function openPortal<Content extends Child>(
  view: () => Content,
  { place, origin, onShown, onLeave }: OpenPortalOptions<Content>,
): OpenPortal {
  const owner = ownerScope()
  const frameScope = createScope() // Holds the wrapper and its theme while the content leaves.

  function open(): OpenPortal {
    const wrapper = surroundingsOf(origin)
    const contentScope = createScope()
    const inContent = <T>(work: () => T): T =>
      contentScope.run(() => provide(ownerKey, owner, work))

    const content = inContent(view)
    inContent(() => appendChild(wrapper, content))
    onCleanup(place(wrapper))
    inContent(() => onShown?.(content))

    function close(): void {
      if (contentScope.disposed) return
      wrapper.inert = true
      batch(() => contentScope.dispose())
      if (wrapper.isConnected) onLeave?.(content)
      const motions = startLeaving(wrapper)
      if (motions.length === 0) frameScope.dispose()
      else void Promise.allSettled(motions).then(() => frameScope.dispose())
    }
    return { close, gone: new Promise((resolve) => onCleanup(resolve)) }
  }

  return batch(() => {
    try {
      return untracked(() => frameScope.run(open))
    } catch (error) {
      frameScope.dispose()
      throw error
    }
  })
}
