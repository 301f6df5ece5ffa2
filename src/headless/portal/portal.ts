import { check } from '../../core/check.js'
import { aText } from '../../core/kinds.js'
import { inject } from '../../core/reactive/context.js'
import type { Reactive } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { checkProps } from '../../dom/check-props.js'
import type { Child } from '../../dom/children.js'
import { aView } from '../../dom/kinds.js'
import { mountPointKey } from '../../dom/mount.js'
import { closestAcross } from '../ancestry.js'
import { type OpenPortal, openPortal } from './open-portal.js'
import { currentOpener, ownerScope, scopeOwnedBy } from './opener.js'
import { hostNear, inRoot } from './root.js'
import { whileOpen } from './while-open.js'

/** Which root a portal shows in, and when. */
export interface PortalOptions {
  /**
   * The name of the root, in its `data-tinct-portal`. Portals of one name share a root.
   * @default 'portal'
   */
  name?: string
  /**
   * Whether the content shows. It is built on opening and disposed on closing.
   * @default true
   */
  open?: Reactive<boolean | undefined>
}

function openNear(origin: Element | undefined, name: string, view: () => Child): OpenPortal {
  return openPortal(view, { origin, place: inRoot(name, hostNear(origin)) })
}

/** The element that a marker lies in. */
export function elementAround(marker: Node): Element | undefined {
  return closestAcross(marker, '*')
}

/**
 * Shows a view at the end of the body, or of the modal dialog or shadow root that it is in, with
 * the theme, direction, locale and provided values of its place. Returns a marker of that place.
 */
export function portal(given: PortalOptions, view: () => Child): Comment {
  checkProps('portal', given)
  check('portal', 'view', view, aView)
  const { name = 'portal', open = true } = given
  const marker = new Comment()
  whileOpen(open, { start: () => openNear(elementAround(marker), name, view) })
  return marker
}

/** Where something that is opened from a function call comes from. */
export function originOfCall(): Element | undefined {
  return currentOpener() ?? closestAcross(inject(mountPointKey), '*')
}

/** One showing of a managed component. */
export interface Managed<Result> {
  /** Ends it, and resolves `result`. */
  readonly close: (result?: Result) => void
  /** Resolves with what `close` got, or with `undefined` if the view that opened it has ended. */
  readonly result: Promise<Result | undefined>
}

/** Opens a portal that belongs to the calling view, and follows it to its result. */
export function manage<Result>(
  start: (close: (result?: Result) => void, hasOwner: boolean) => OpenPortal,
): Managed<Result> {
  const owner = ownerScope()
  const scope = scopeOwnedBy(owner)
  let settle: (result?: Result) => void
  const result = new Promise<Result | undefined>((resolve) => (settle = resolve))
  let isClosed = false
  let shown: OpenPortal | undefined

  function close(value?: Result): void {
    isClosed = true
    settle(value)
    shown?.close()
  }

  scope.run(() => {
    onCleanup(() => settle())
    try {
      shown = start(close, owner !== undefined)
    } catch (error) {
      scope.dispose()
      throw error
    }
  })
  if (isClosed) scope.dispose()
  else void shown?.gone.then(() => scope.dispose())
  return { close, result }
}

/**
 * Defines a component that is opened by a call from anywhere, into a root of its own name. It ends
 * when it is closed, or with the view that opened it.
 */
export function managedComponent<Props = void, Result = void>(
  name: string,
  view: (props: Props, close: (result?: Result) => void) => Child,
): (props: Props) => Managed<Result> {
  check('managedComponent', 'name', name, aText)
  check('managedComponent', 'view', view, aView)
  return (props) =>
    manage<Result>((close) => openNear(originOfCall(), name, () => view(props, close)))
}
