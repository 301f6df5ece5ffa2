import { checkObject } from '../core/check.js'
import { anObject } from '../core/kinds.js'
import { currentTheme } from '../styling/live-theme.js'
import type { Token } from '../theme/style.js'

/** How elements come and go. Each function returns the animation that it started, if any. */
export interface Transition {
  /** Called with an element that has just been put in the page. */
  enter(element: Element): Animation | undefined
  /** Called with an element that is to go. It stays until the animation ends. */
  leave(element: Element): Animation | undefined
}

/** The looks and the timing that `transition` makes its animations from. */
export interface TransitionOptions {
  /** How the element looks before it enters, such as `{ opacity: 0 }`. */
  from: Keyframe
  /** How it looks when it has left. Default: as `from`. */
  to?: Keyframe
  /** A token of `durations`, or milliseconds. Default: `normal`. */
  duration?: Token<'durations'> | number
  /** Default: a quick start and a soft landing. */
  easing?: string
}

function milliseconds(duration: Token<'durations'> | number): number {
  if (typeof duration === 'number') return duration
  const time = currentTheme.current.durations[duration]
  return (parseFloat(time) || 0) * (time.endsWith('ms') ? 1 : 1000)
}

/** Defines a transition. It is skipped for users who ask for reduced motion. */
export function transition(options: TransitionOptions): Transition {
  checkObject('transition', 'options', options, { from: anObject })
  const { from, to = from, duration = 'normal', easing = 'cubic-bezier(0.2, 0, 0, 1)' } = options
  function play(element: Element, frame: Keyframe, fill: FillMode): Animation | undefined {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined
    return element.animate([frame], { duration: milliseconds(duration), easing, fill })
  }
  return {
    enter: (element) => play(element, { ...from, offset: 0 }, 'none'),
    leave: (element) => play(element, { ...to, offset: 1 }, 'forwards'),
  }
}

/** Fades in and out. */
export const fade: Transition = /* @__PURE__ */ transition({ from: { opacity: 0 } })

/** Fades, and rises a little on the way in. */
export const rise: Transition = /* @__PURE__ */ transition({
  from: { opacity: 0, translate: '0 0.5rem' },
})
