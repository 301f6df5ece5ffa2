import { readDesignTokens } from 'tinct-ui/tokens'
import { expect, test } from 'vitest'

const px = (value) => ({ value, unit: 'px' })
const ms = (value) => ({ value, unit: 'ms' })
const inSpace = (colorSpace, components, more) => ({ colorSpace, components, ...more })
const teal = inSpace('srgb', [0, 0.4, 0.4])
const drop = { color: teal, offsetX: px(0), offsetY: px(2), blur: px(6), spread: px(-1) }

const read = ($type, $value) => readDesignTokens([{ it: { $type, $value }, other: { $value: 1 } }])

test.each([
  ['color', teal, '#006666'],
  ['color', { ...teal, hex: '#ff0000' }, '#006666'],
  ['color', inSpace('srgb', ['0', '0.4', '0.4'], { alpha: '1' }), '#006666'],
  ['color', { ...teal, alpha: 0.2 }, '#00666633'],
  ['color', { ...teal, alpha: 0.5 }, 'rgb(0 102 102 / 0.5)'],
  ['color', inSpace('hsl', ['none', 0, 40]), 'hsl(none 0% 40%)'],
  ['color', inSpace('hwb', [200, 10, 20]), 'hwb(200 10% 20%)'],
  ['color', inSpace('lab', [50, -20, 30]), 'lab(50 -20 30)'],
  ['color', inSpace('lch', [50, 40, 300]), 'lch(50 40 300)'],
  ['color', inSpace('oklab', [0.5, -0.1, 0.1]), 'oklab(0.5 -0.1 0.1)'],
  ['color', inSpace('oklch', [0.6, 0.2, 30], { alpha: 0 }), 'oklch(0.6 0.2 30 / 0)'],
  ...'srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz-d50 xyz-d65'
    .split(' ')
    .map((space) => ['color', inSpace(space, [1, 0.5, 0]), `color(${space} 1 0.5 0)`]),
  ['color', inSpace('cmyk', [0, 1, 1, 0], { hex: '#ee1111' }), '#ee1111'],
  ['color', ' #0F766E ', '#0F766E'],
  ['color', 'rgba(0, 0, 0, 0.4)', 'rgba(0, 0, 0, 0.4)'],
  ['color', 'color-mix(in srgb, red, blue)', 'color-mix(in srgb, red, blue)'],
  ['dimension', { value: -0.5, unit: 'rem' }, '-0.5rem'],
  ['dimension', '12px', '12px'],
  ['dimension', 12, '12px'],
  ['dimension', 'clamp(1rem, 2vw, 2rem)', 'clamp(1rem, 2vw, 2rem)'],
  ['borderRadius', '6', '6px'],
  ['letterSpacing', '-2%', '-0.02em'],
  ['duration', { value: 0.2, unit: 's' }, '0.2s'],
  ['duration', '150ms', '150ms'],
  ['number', 0, '0'],
  ['fontWeight', 'extra-black', '950'],
  ['fontWeight', 'Semi Bold', '600'],
  ['fontFamily', 'Source Sans 3', '"Source Sans 3"'],
  ['fontFamily', ['Inter', '源ノ角ゴシック', 'serif'], 'Inter, "源ノ角ゴシック", serif'],
  ['fontFamily', "'Segoe UI', -apple-system", "'Segoe UI', -apple-system"],
  ['fontFamily', 'x";}body{color:red', '"x\\";}body{color:red"'],
  ['cubicBezier', [0.2, -1, 0, 2], 'cubic-bezier(0.2, -1, 0, 2)'],
  ['strokeStyle', { dashArray: [px(4)], lineCap: 'round' }, 'dashed'],
  ['border', { color: teal, width: px(2), style: 'dotted' }, '2px dotted #006666'],
  [
    'transition',
    { duration: ms(200), delay: ms(50), timingFunction: [0, 0, 1, 1] },
    '200ms cubic-bezier(0, 0, 1, 1) 50ms',
  ],
  [
    'shadow',
    [drop, { ...drop, inset: true }],
    '0px 2px 6px -1px #006666, inset 0px 2px 6px -1px #006666',
  ],
  ['boxShadow', { x: '1', y: 2, color: '#000', type: 'innerShadow' }, 'inset 1px 2px 0px 0px #000'],
  [
    'gradient',
    [
      { color: teal, position: 0.07 },
      { color: 'white', position: 9 },
    ],
    'linear-gradient(90deg, #006666 7%, white 100%)',
  ],
  ['string', 'uppercase', 'uppercase'],
  [undefined, teal, '#006666'],
  [undefined, ms(80), '80ms'],
])('the %s %j is %s', (type, value, css) => {
  expect(read(type, value)).toEqual({ tokens: { it: css, other: '1' }, problems: [] })
})

test('a typography is a font shorthand, and a token for each part', () => {
  const parts = { fontFamily: ['Noto Serif', 'serif'], fontSize: px(18), fontWeight: 'bold' }
  expect(read('typography', { ...parts, letterSpacing: px(0.2), lineHeight: 1.4 }).tokens).toEqual({
    it: '700 18px/1.4 "Noto Serif", serif',
    'it.fontFamily': '"Noto Serif", serif',
    'it.fontSize': '18px',
    'it.fontWeight': '700',
    'it.letterSpacing': '0.2px',
    'it.lineHeight': '1.4',
    other: '1',
  })
})

test.each([
  ['color', '#12345', '"#12345" is not a colour'],
  ['color', 'ff0000', 'is not a colour'],
  ['color', null, 'null is not a colour'],
  ['color', inSpace('srgb', [255, 0, 0]), 'component 1 in srgb must be a number from 0 to 1'],
  ['color', inSpace('srgb', [1, 0]), 'a list of 2 is not three components'],
  ['color', inSpace('constructor', [1, 0, 0]), '"constructor" is not a colour space'],
  ['color', { ...teal, alpha: 50 }, 'alpha must be a number from 0 to 1, not 50'],
  ['dimension', '1,5rem', '"1,5rem" is not a length'],
  ['dimension', '4px * 2', 'is not a length'],
  ['dimension', ms(4), '"4ms" is not a length'],
  ['dimension', '', 'is not a length'],
  ['duration', 200, 'is not a duration in ms or s'],
  ['number', '12px', 'is not a number'],
  ['fontWeight', 1200, 'is not a font weight'],
  ['fontFamily', [], 'is not the name of a font'],
  ['cubicBezier', [2, 0, 0, 1], 'must be from 0 to 1'],
  ['shadow', { ...drop, color: undefined }, 'a shadow needs a color'],
  ['border', { color: teal, width: 'wide', style: 'solid' }, 'width: "wide" is not a length'],
  ['colour', '#fff', '"colour" is not a known $type'],
  [undefined, [0, 0, 1, 1], 'has no $type'],
  ['string', 'red;} body{display:none', 'is not one CSS value'],
  ['color', 'var(--a);color:red', 'is not one CSS value'],
  ['fontFamily', '</style><script>', 'is not one CSS value'],
])('the %s %j is a problem, and the rest loads', (type, value, cause) => {
  expect(read(type, value)).toEqual({
    tokens: { other: '1' },
    problems: [{ path: 'it', message: expect.stringContaining(cause) }],
  })
})
