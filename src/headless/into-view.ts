type Stretch = readonly [start: number, end: number]

/** By how much to scroll so that a stretch lies within a view. If it is too long, its start shows. */
export function distanceIntoView([start, end]: Stretch, [viewStart, viewEnd]: Stretch): number {
  return Math.min(start - viewStart, Math.max(0, end - viewEnd))
}
