import { Signal } from '../../../core/reactive/graph.js'
import { type Readable, readableOf, watchChanges } from '../../../core/reactive/readable.js'
import { reasonOf } from '../../../core/reason.js'
import type { Lens } from '../../../core/store/lens.js'
import { storeOf } from '../../../core/store/store-of.js'
import type { Store } from '../../../core/store/types.js'
import { listen } from '../../../dom/events.js'
import { focusedElement } from '../../../dom/focus.js'
import { onMount } from '../../../dom/mount.js'
import { controlsIn } from '../../field/registry.js'
import { isComposing } from '../../keys.js'
import { widgetsIn } from './widgets.js'

/** How an edit has ended: by a key that stays or moves on, or by the focus going elsewhere. */
export type EditEnd = 'stay' | 'next' | 'previous' | 'left'

/** One cell's edit, from its start until it is written or dropped. */
export interface Edit {
  /** The value in the editor. The row gets it only at the end. */
  readonly draft: Store<unknown>
  /** Why the draft was not taken, until it changes. */
  readonly problem: Readable<string | undefined>
  /** Gives the element around the editor its keys, and moves the focus into it. */
  readonly attach: (element: HTMLElement) => void
}

function isOpen(element: HTMLElement): boolean {
  return element.querySelector('[aria-expanded=true]') !== null
}

function errorIn(element: HTMLElement): string | undefined {
  const findings = controlsIn(element).flatMap((control) => control.findings.current)
  return findings.find(({ severity }) => severity === 'error')?.text
}

/** Starts an edit of what a lens sees in a row. `onEnd` has to end the current scope. */
export function startEdit<Row>(
  row: Store<Row>,
  lens: Lens<Row, unknown>,
  onEnd: (how: EditEnd) => void,
): Edit {
  const first = lens.get(row.current)
  const draft = storeOf(first)
  const problem = new Signal<string | undefined>(undefined)
  let hasEnded = false

  function end(how: EditEnd, next = row.current): void {
    hasEnded = true
    row.set(next)
    onEnd(how)
  }

  /** An edit that cannot be taken stays open, so that nothing typed is lost. */
  function commit(element: HTMLElement, how: EditEnd): void {
    if (hasEnded) return
    problem.set(undefined)
    problem.set(errorIn(element))
    if (problem.value) return
    let next = row.current
    try {
      if (!Object.is(draft.current, first)) next = lens.set(next, draft.current)
    } catch (error) {
      return problem.set(reasonOf(error))
    }
    end(how, next)
  }

  function onKeyDown(event: KeyboardEvent, element: HTMLElement): void {
    const { key, target } = event
    if (isComposing(event) || event.defaultPrevented) return
    if (key === 'Escape') {
      if (isOpen(element)) return
      end('stay')
    } else if (key === 'Tab') {
      const widgets = widgetsIn(element)
      if (target !== widgets.at(event.shiftKey ? 0 : -1) && widgets.length > 1) return
      // A control may take its text only when it is left.
      element.parentElement?.focus({ preventScroll: true })
      commit(element, event.shiftKey ? 'previous' : 'next')
      if (!hasEnded) (target as HTMLElement).focus()
    } else if (key === 'Enter' || key === 'F2') {
      const breaksLine = target instanceof HTMLTextAreaElement && !event.ctrlKey && !event.metaKey
      if (key === 'Enter' && (breaksLine || target instanceof HTMLButtonElement)) return
      commit(element, 'stay')
    } else {
      return
    }
    event.preventDefault()
  }

  function attach(element: HTMLElement): void {
    listen(element, 'keydown', (event) => onKeyDown(event, element))
    listen(element, 'input', () => problem.set(undefined))
    listen(element.parentElement ?? element, 'focusout', (event) => {
      const cell = event.currentTarget as HTMLElement
      // The focus also seems to leave when the user goes to another window.
      const stays = cell.contains((event.relatedTarget as Node | null) ?? focusedElement() ?? null)
      if (!stays && !isOpen(element)) commit(element, 'left')
    })
    watchChanges(draft, (value) => {
      problem.set(undefined)
      // Enter belongs to a list of options, so picking one is what ends its edit.
      const isPicked =
        focusedElement()?.role === 'combobox' && value !== null && !Array.isArray(value)
      if (isPicked) onMount(() => commit(element, 'stay'))
    })
    const [widget] = widgetsIn(element)
    widget?.focus({ preventScroll: true })
    if (widget instanceof HTMLInputElement) widget.select()
  }

  return { draft, problem: readableOf(() => problem.get()), attach }
}
