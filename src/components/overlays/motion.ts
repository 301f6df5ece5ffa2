import type { Style } from '../../theme/style.js'

/**
 * How an overlay comes and goes: it fades, and moves from `--tinct-enter-from`. A portal sets
 * `data-leaving` on closing, and waits for the animation.
 */
export const overlayMotion: Style = {
  animation: 'tinct-enter cubic-bezier(0.2, 0, 0, 1)',
  animationDuration: 'normal',
  '&:where([data-leaving])': {
    animation: 'tinct-leave ease-in forwards',
    animationDuration: 'small',
  },
  _motionReduce: { animation: 'none' },
  '@keyframes tinct-enter': {
    from: { opacity: 'var(--tinct-enter-opacity, 0)', translate: 'var(--tinct-enter-from, none)' },
  },
  '@keyframes tinct-leave': {
    to: { opacity: 'var(--tinct-enter-opacity, 0)', translate: 'var(--tinct-enter-from, none)' },
  },
}
