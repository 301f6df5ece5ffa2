import { inject } from '../../core/reactive/context.js'
import { Signal } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { listen } from '../../dom/events.js'
import { themeKey } from '../../styling/live-theme.js'
import type { Breakpoint } from '../../theme/theme.js'

/** Whether the window is as wide as a breakpoint of the scope's theme. It follows both. */
export function reachesBreakpoint(name: Breakpoint): () => boolean {
  const theme = inject(themeKey)
  const query = (): string => `(min-width: ${theme.current.breakpoints[name]})`
  const reaches = new Signal(matchMedia(untracked(query)).matches)
  watch(query, (text) => {
    const media = matchMedia(text)
    reaches.set(media.matches)
    listen(media, 'change', () => reaches.set(media.matches))
  })
  return () => reaches.get()
}
