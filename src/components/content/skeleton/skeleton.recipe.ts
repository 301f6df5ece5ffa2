import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'

const bone: Style = {
  backgroundColor: 'color-mix(in srgb, var(--tinct-colors-fontMuted) 16%, transparent)',
  _forcedColors: { backgroundColor: 'GrayText' },
}

export const skeletonRecipe = /* @__PURE__ */ defineRecipe({
  name: 'skeleton',
  base: {
    display: 'block',
    maxWidth: 'full',
    animation: 'tinct-pulse 1.2s ease-in-out infinite alternate',
    '@keyframes tinct-pulse': { to: { opacity: 0.5 } },
    _motionReduce: { animation: 'none' },
  },
  parts: {
    // Each takes the room of a line of the text around it, so nothing moves when that text comes.
    line: [
      bone,
      {
        height: '0.8em',
        marginBlock: 'calc((1lh - 0.8em) / 2)',
        borderRadius: 'smaller',
        '&:where(:last-child:not(:first-child))': { width: '60%' },
      },
    ],
  },
  variants: {
    text: { display: 'grid' },
    block: [bone, { height: 'control.normal', borderRadius: 'normal' }],
    circle: [bone, { flex: 'none', width: 'control.normal', aspectRatio: 1, borderRadius: 'full' }],
  },
  defaults: { variant: 'text' },
})
