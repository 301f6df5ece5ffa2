import { listen } from '../../../dom/events.js'
import { DRAG_THRESHOLD, followPointer } from '../../follow-pointer.js'
import { isRightToLeft } from '../../direction.js'
import type { TableColumns } from '../layout.js'

/** A drag this near to the grid's edge scrolls it. */
const SCROLL_ZONE = 32

type AnyColumns = TableColumns<{ readonly id: string }>

function headersBeside(header: HTMLElement): HTMLElement[] {
  return [...(header.parentElement?.querySelectorAll<HTMLElement>(':scope > [data-column]') ?? [])]
}

/**
 * Gives a function that makes a column wider by some pixels than it is now. The columns on its
 * fixed side keep their widths from then on, or its edge would not go where it is put.
 */
export function resizer(header: HTMLElement, columns: AnyColumns): (by: number) => void {
  const headers = headersBeside(header)
  const index = headers.indexOf(header)
  const fixed = header.dataset.pinned === 'end' ? [] : headers.slice(0, index)
  const widthOf = (one: HTMLElement): [string, number] => [
    one.dataset.column ?? '',
    one.offsetWidth,
  ]
  const [id, width] = widthOf(header)
  const kept = Object.fromEntries(fixed.map(widthOf))
  return (by) => columns.resize({ ...kept, [id]: width + by })
}

/** Makes `handle` the edge of a column that can be dragged. A double click resets the width. */
export function resizeByPointer(
  handle: HTMLElement,
  header: HTMLElement,
  columns: AnyColumns,
): void {
  listen(handle, 'pointerdown', (press) => {
    if (press.button !== 0) return
    press.preventDefault()
    press.stopPropagation()
    const resize = resizer(header, columns)
    const way = isRightToLeft(header) !== (header.dataset.pinned === 'end') ? -1 : 1
    let hasMoved = false
    handle.toggleAttribute('data-dragging', true)
    followPointer(press, {
      capture: handle,
      move({ clientX }) {
        hasMoved ||= clientX !== press.clientX
        if (hasMoved) resize(way * (clientX - press.clientX))
      },
      end(isCancelled) {
        handle.removeAttribute('data-dragging')
        if (isCancelled && hasMoved) resize(0)
      },
    })
  })
  listen(handle, 'dblclick', () => columns.resize({ [header.dataset.column ?? '']: undefined }))
}

function scrollNearEdge(header: HTMLElement, clientX: number): void {
  const grid = header.closest('[role=grid]')
  const { left = 0, right = 0 } = grid?.getBoundingClientRect() ?? {}
  const way = Number(clientX > right - SCROLL_ZONE) - Number(clientX < left + SCROLL_ZONE)
  if (way) grid?.scrollBy({ left: way * SCROLL_ZONE })
}

/** Lets a mouse drag a header onto another. A finger on a header scrolls the table. */
export function reorderByPointer(
  header: HTMLElement,
  columns: AnyColumns,
  onMoved: () => void,
): void {
  listen(header, 'pointerdown', (press) => {
    if (press.button !== 0 || press.pointerType === 'touch') return
    let target: HTMLElement | undefined

    function aimAt(clientX: number): void {
      const peers = headersBeside(header).filter(
        (one) => one.dataset.pinned === header.dataset.pinned,
      )
      target?.removeAttribute('data-drop')
      target = peers.find((one) => {
        const { left, right } = one.getBoundingClientRect()
        return one !== header && clientX >= left && clientX < right
      })
      target?.setAttribute(
        'data-drop',
        peers.indexOf(target) < peers.indexOf(header) ? 'before' : 'after',
      )
    }

    followPointer(press, {
      move({ clientX, pointerId }) {
        if (!header.hasAttribute('data-dragging')) {
          if (Math.abs(clientX - press.clientX) < DRAG_THRESHOLD) return
          // The click at the end then goes to the header, and not to the button that sorts.
          header.setPointerCapture(pointerId)
          header.toggleAttribute('data-dragging', true)
        }
        scrollNearEdge(header, clientX)
        aimAt(clientX)
      },
      end(isCancelled) {
        header.removeAttribute('data-dragging')
        target?.removeAttribute('data-drop')
        if (isCancelled || !target) return
        if (columns.move(header.dataset.column ?? '', target.dataset.column ?? '')) onMoved()
      },
    })
  })
}
