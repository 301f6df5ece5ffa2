import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { focusRing } from '../../shared/styles.js'
import { bareInput, frameSizes } from '../control-frame.js'
import { coveringInput } from '../covering-input.js'
import { pickerPanel } from '../picker-panel.js'
import { textBoxFrame } from '../text-box.js'

// The parts are given their colours as --color and --hue, and a thumb its place as --x and --y.
const CHECKS = 'repeating-conic-gradient(#c8c8c8 0 25%, #fff 0 50%) 0 0 / 8px 8px'
const RAINBOW = 'linear-gradient(to var(--end), red, yellow, lime, cyan, blue, magenta, red)'
const HAIRLINE = 'inset 0 0 0 1px color-mix(in srgb, var(--tinct-colors-font) 18%, transparent)'

/** These colours are the content, so they stay when colours are forced. */
const paint: Style = { forcedColorAdjust: 'none', boxShadow: HAIRLINE }

const sample: readonly Style[] = [
  paint,
  {
    position: 'relative',
    flex: 'none',
    padding: 0,
    border: 0,
    borderRadius: 'small',
    background: 'var(--sample)',
    '--sample': /* @__PURE__ */ over('linear-gradient(var(--color), var(--color))'),
    cursor: 'pointer',
    touchAction: 'manipulation',
    _focusVisible: { _forcedColors: { outlineColor: 'Highlight' } },
    _disabled: { cursor: 'inherit' },
  },
  { _focusVisible: focusRing },
]

const dragged: Style = { position: 'relative', touchAction: 'none', cursor: 'pointer' }

function over(paint: string): string {
  return `${paint}, ${CHECKS}`
}

export const colorFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'colorField',
  base: textBoxFrame,
  parts: {
    trigger: [
      sample,
      {
        width: 'max(24px, 1.7em)',
        height: 'max(24px, 1.7em)',
        marginInlineStart: '-0.4em',
        font: 'inherit',
        '&:where([data-empty])': {
          '--sample':
            'linear-gradient(135deg, transparent 47%, var(--tinct-colors-danger-main) 48% 52%, transparent 53%)',
        },
      },
    ],
    input: [
      bareInput,
      // A CSS colour runs left to right in every language.
      { ':where(:dir(rtl)) > &': { textAlign: 'right', direction: 'ltr' } },
    ],
    panel: [
      pickerPanel,
      {
        '--end': 'right',
        display: 'flex',
        flexDirection: 'column',
        gap: 'tiny',
        width: '17.5rem',
        _rtl: { '--end': 'left' },
      },
    ],
    area: [
      paint,
      dragged,
      {
        flex: 'none',
        height: '10rem',
        marginBottom: 'tiny',
        borderRadius: 'small',
        background:
          'linear-gradient(to top, #000, transparent), linear-gradient(to var(--end), #fff, var(--hue))',
        cursor: 'crosshair',
      },
    ],
    channel: [
      dragged,
      {
        flex: 'none',
        padding: '6px 9px',
        '&:where([data-channel=hue])': { '--rail': RAINBOW },
        '&:where([data-channel=alpha])': {
          '--rail': /* @__PURE__ */ over(
            'linear-gradient(to var(--end), transparent, var(--color))',
          ),
        },
        '@media (pointer: coarse)': { paddingBlock: '12px' },
      },
    ],
    // The thumb's middle runs along the track. The rail that is seen reaches to its edge.
    track: {
      '--y': '50%',
      position: 'relative',
      height: 12,
      forcedColorAdjust: 'none',
      _before: {
        content: '""',
        position: 'absolute',
        inset: '0 -9px',
        borderRadius: 'full',
        background: 'var(--rail)',
        boxShadow: HAIRLINE,
      },
    },
    thumb: {
      position: 'absolute',
      insetInlineStart: 'calc(var(--x) - 9px)',
      bottom: 'calc(var(--y) - 9px)',
      boxSizing: 'border-box',
      width: 18,
      height: 18,
      border: '2px solid #fff',
      borderRadius: 'full',
      backgroundColor: 'var(--color)',
      boxShadow: '0 0 0 1px #00000073, 0 1px 3px #0006',
      '&:where(:has(:focus-visible))': focusRing,
    },
    range: [coveringInput, { pointerEvents: 'none' }],
    swatches: {
      display: 'grid',
      gridTemplateColumns: 'repeat(auto-fill, minmax(1.5rem, 1fr))',
      gap: '0.5rem',
      marginTop: 'tiny',
      '@media (pointer: coarse)': { gridTemplateColumns: 'repeat(auto-fill, minmax(2rem, 1fr))' },
    },
    swatch: [
      sample,
      {
        display: 'grid',
        placeItems: 'center',
        aspectRatio: '1',
        color: '#fff',
        fontSize: 'inherit',
        '&:where([data-light])': { color: '#000' },
      },
    ],
  },
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
