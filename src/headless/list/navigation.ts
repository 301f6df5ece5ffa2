/** A row of items that the keyboard moves through: a menu, a listbox, a group of tags. */
export interface NavigableList {
  count: number
  /** The index of the active item, or -1. */
  active: number
  /** Whether an item is passed over. */
  isSkipped?: (index: number) => boolean
  /** Whether the arrows go round from one end to the other. */
  loop?: boolean
  /** Default: `vertical`. `rtl` is horizontal from right to left. */
  flow?: 'vertical' | 'ltr' | 'rtl'
  /** How far Page Up and Page Down go. Without it they do nothing. */
  pageSize?: number
}

const ARROWS = {
  vertical: ['ArrowUp', 'ArrowDown'],
  ltr: ['ArrowLeft', 'ArrowRight'],
  rtl: ['ArrowRight', 'ArrowLeft'],
} as const

/** The first usable item from `start` on, going by `step`, or -1. */
export function firstUsable(
  list: Pick<NavigableList, 'count' | 'isSkipped'>,
  start: number,
  step: 1 | -1,
): number {
  for (let index = start; index >= 0 && index < list.count; index += step) {
    if (!list.isSkipped?.(index)) return index
  }
  return -1
}

/** The item that a key makes active (-1 if there is none), or `undefined` for any other key. */
export function indexAfterKey(key: string, list: NavigableList): number | undefined {
  const { count, active, loop, flow = 'vertical', pageSize } = list
  const [backward, forward] = ARROWS[flow]
  const edge = (step: 1 | -1): number => firstUsable(list, step > 0 ? 0 : count - 1, step)

  function move(step: 1 | -1, distance: number, goesRound = false): number {
    if (active < 0) return edge(step)
    const next = firstUsable(list, active + step * distance, step)
    if (next >= 0) return next
    return edge(goesRound ? step : step > 0 ? -1 : 1)
  }

  if (key === forward) return move(1, 1, loop)
  if (key === backward) return move(-1, 1, loop)
  if (key === 'Home') return edge(1)
  if (key === 'End') return edge(-1)
  if (key === 'PageDown' && pageSize) return move(1, pageSize)
  if (key === 'PageUp' && pageSize) return move(-1, pageSize)
  return undefined
}
