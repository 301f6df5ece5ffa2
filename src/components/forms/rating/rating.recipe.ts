import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion, focusRing } from '../../shared/styles.js'
import { choiceColors, EDGE, FILL } from '../choice/choice-styles.js'
import { coveringInput } from '../covering-input.js'

const star: Style = { position: 'relative', display: 'block', width: '1em', height: '1em' }

const shape: Style = {
  display: 'block',
  width: '1em',
  maxWidth: 'unset',
  height: '1em',
  fill: 'none',
  stroke: 'currentColor',
  strokeWidth: 1.5,
  strokeLinecap: 'round',
  strokeLinejoin: 'round',
}

/** A filled copy of the star over the empty one, cut off at its width. */
const fill: Style = {
  position: 'absolute',
  top: 0,
  insetInlineStart: 0,
  overflow: 'hidden',
  '& > svg': { fill: 'currentColor' },
}

const sizes = {
  small: { fontSize: '1rem' },
  normal: { fontSize: '1.25rem' },
  large: { fontSize: '1.75rem' },
} as const

export const ratingRecipe = /* @__PURE__ */ defineRecipe({
  name: 'rating',
  base: {
    position: 'relative',
    display: 'flex',
    flexWrap: 'wrap',
    width: 'fit-content',
    // The first star lines up with a label above it, not its target.
    marginInlineStart: '-tiny',
  },
  parts: {
    item: [
      choiceColors,
      {
        position: 'relative',
        padding: 'tiny',
        borderRadius: 'small',
        '&:where([data-readonly]:not([data-invalid]))': {
          '--tinct-choice-accent': 'var(--tinct-colors-scheme-main)',
        },
        '&:where(:has(> :focus-visible))': focusRing,
        '&:where(:focus-within)': { outlineOffset: -1 },
      },
    ],
    input: coveringInput,
    star: [star, colorMotion, { color: EDGE, forcedColorAdjust: 'none' }],
    shape,
    fill: [
      fill,
      colorMotion,
      { color: FILL, ':where([data-preview]) &': { '& > svg': { fillOpacity: 0.45 } } },
    ],
  },
  sizes,
  defaults: { size: 'normal' },
})

export const ratingDisplayRecipe = /* @__PURE__ */ defineRecipe({
  name: 'ratingDisplay',
  base: { display: 'inline-flex', flexWrap: 'wrap', gap: '0.125rem', verticalAlign: 'middle' },
  parts: {
    star: [
      star,
      { color: 'borderStrong', forcedColorAdjust: 'none', _forcedColors: { color: 'CanvasText' } },
    ],
    shape,
    fill: [fill, { color: 'scheme.main', _forcedColors: { color: 'CanvasText' } }],
  },
  sizes,
  defaults: { size: 'normal' },
})
