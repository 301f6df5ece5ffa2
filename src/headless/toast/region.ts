import { pageWide } from '../../core/page-wide.js'
import { onCleanup, type Scope, ScopeNode } from '../../core/reactive/scope.js'
import { stayOnTop } from '../layers/top-modal.js'
import { surroundingsOf } from '../portal/surroundings.js'
import { HOTKEY } from './attention.js'

/** The elements around all toasts. */
export interface ToastFrame<Placement> {
  /** Covers the screen, and has a name for screen readers. */
  region: () => HTMLElement
  /** Holds the toasts of one placement. */
  stack: (placement: Placement) => HTMLElement
}

/** Where the toasts of a page show. */
export interface ToastRegion<Placement> {
  readonly element: HTMLElement
  /** The live region of a placement, which is made on first use. */
  stackAt(placement: Placement): HTMLElement
}

interface OpenRegion<Placement> extends ToastRegion<Placement> {
  readonly scope: Scope
  holders: number
}

function openRegion<Placement>(frame: ToastFrame<Placement>): OpenRegion<Placement> {
  const scope = new ScopeNode(undefined)
  const element = scope.run(frame.region)
  const wrapper = scope.run(() => surroundingsOf(document.documentElement))
  const stacks = new Map<Placement, HTMLElement>()

  function stackAt(placement: Placement): HTMLElement {
    let stack = stacks.get(placement)
    if (!stack) {
      stack = scope.run(() => frame.stack(placement))
      stack.setAttribute('aria-live', 'polite')
      wrapper.append(stack)
      stacks.set(placement, stack)
    }
    return stack
  }

  element.dataset.tinctPortal = 'toasts'
  element.setAttribute('aria-keyshortcuts', HOTKEY)
  element.append(wrapper)
  scope.run(() => stayOnTop(element))
  return { element, stackAt, scope, holders: 0 }
}

/** The page's one region, so that no toast covers another. It stays while any scope holds it. */
export function holdRegion<Placement>(frame: ToastFrame<Placement>): ToastRegion<Placement> {
  const page = pageWide<{ region?: OpenRegion<Placement> }>('toasts', () => ({}))
  const region = (page.region ??= openRegion(frame))
  region.holders++
  onCleanup(() => {
    if (--region.holders > 0) return
    page.region = undefined
    region.scope.dispose()
  })
  return region
}
