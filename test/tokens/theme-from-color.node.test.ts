import { oklch } from 'culori'
import fc from 'fast-check'
import { checkContrast, themeFromColor } from 'tinct-ui/tokens'
import { light as lightTheme } from 'tinct-ui/themes'
import { describe, expect, test } from 'vitest'
import { blend, contrast } from '../support/contrast.js'

const SCHEMES = 'primary secondary neutral info success warning danger'.split(' ')
const HARD = [
  '#ffff00',
  '#000000',
  '#ffffff',
  '#777777',
  '#0000ff',
  '#00ffff',
  '#ff0000',
  '#010100',
]

/** The main pairs, measured with none of the kit's own code. */
function weakPairs({ colors }, least) {
  const { font, fontMuted, borderStrong, primary } = colors
  const surfaces = [colors.background, colors.surface, colors.surfaceRaised, colors.surfaceMuted]
  const selected = [primary.highlight, blend(font, 0.04, primary.highlight)]
  const texts = [
    ...surfaces,
    ...selected,
    ...surfaces.map((under) => blend(font, 0.1, under)),
  ].flatMap((ground) => [
    [font, ground],
    [fontMuted, ground],
  ])
  for (const name of SCHEMES) {
    const { main, mainContrast, highlight, highlightContrast } = colors[name]
    texts.push([highlightContrast, highlight], [main, highlight], [main, selected[1]])
    for (const share of [0, 0.18, 0.34]) texts.push([mainContrast, blend(font, share, main)])
    for (const share of [0, 0.09, 0.15]) {
      texts.push(...[...surfaces, highlight].map((under) => [main, blend(main, share, under)]))
    }
  }
  const edges = surfaces.flatMap((under) => [
    [borderStrong, under],
    [primary.main, under],
  ])
  return [
    ...texts.filter(([front, back]) => contrast(front, back) < least),
    ...edges.filter(([front, back]) => contrast(front, back) < 3),
  ]
}

function expectSound(color, options) {
  const { level = 'AA' } = options
  const given = oklch(color)
  for (const theme of Object.values(themeFromColor(color, options))) {
    const faults = [
      ...weakPairs(theme, level === 'AAA' ? 7 : 4.5),
      ...checkContrast(theme, { level }),
    ]
    expect(faults).toEqual([])
    expect(theme.colors.focus).toBe('var(--tinct-colors-primary-main)')
    // Near grey, one step of a hex colour is a long way round the wheel.
    const made = oklch(theme.colors.primary.main)
    if (given.c < 0.05 || made.c < 0.05) continue
    expect(Math.abs(((made.h - given.h + 540) % 360) - 180)).toBeLessThan(3)
  }
}

test('1,000 colours give themes that pass and keep the hue', () => {
  const hex = fc
    .noBias(fc.integer({ min: 0, max: 0xffffff }))
    .map((number) => `#${number.toString(16).padStart(6, '0')}`)
  const options = fc.record({
    level: fc.constantFrom('AA', 'AAA'),
    greyTint: fc.constantFrom(0, 0.5, 1),
  })
  fc.assert(fc.property(hex, options, expectSound), { seed: 8, numRuns: 1000 })
}, 120_000)

test.each(HARD)('%s passes at both levels', (color) => {
  expectSound(color, {})
  expectSound(color, { level: 'AAA', greyTint: 1 })
})

test.each([
  ['#6d28d9', 'light', '#6d28d9'],
  ['RebeccaPurple', 'light', '#663399'],
  [' rgb(0 0 255) ', 'light', '#0000ff'],
  ['black', 'light', '#000000'],
  ['hsl(60, 100%, 50%)', 'dark', '#ffff00'],
  ['#FFF', 'dark', '#ffffff'],
])('%s passes in %s, and stays as it is', (color, side, hex) => {
  expect(themeFromColor(color)[side].colors.primary.main).toBe(hex)
})

test('a colour that fails is darkened no more than it has to be', () => {
  const { primary } = themeFromColor('#3b82f6').light.colors
  const pressed = contrast(primary.main, blend(primary.main, 0.15, primary.highlight))
  expect(pressed).toBeGreaterThanOrEqual(4.5)
  expect(pressed).toBeLessThan(4.6)
})

test('a colour outside sRGB keeps its hue inside it', () => {
  const { main } = themeFromColor('oklch(0.45 0.4 150)').light.colors.primary
  expect(main).toMatch(/^#[\da-f]{6}$/)
  expect(oklch(main).h).toBeCloseTo(150, -0.5)
})

describe('options', () => {
  test('leave the default shape alone unless they are given', () => {
    const { light, dark } = themeFromColor('teal')
    const { radii, spacing, sizes, fonts } = lightTheme
    expect(light).toMatchObject({
      name: 'brand',
      colorScheme: 'light',
      radii,
      spacing,
      sizes,
      fonts,
    })
    expect(dark).toMatchObject({ name: 'brand dark', colorScheme: 'dark', radii })
  })

  test('set the radius, the density and the fonts of both themes', () => {
    const options = { radius: 20, density: 'compact', fonts: { body: 'Georgia, serif' } }
    for (const theme of Object.values(themeFromColor('teal', options))) {
      expect(theme.radii).toMatchObject({ smaller: '5px', normal: '20px', full: '9999px' })
      expect(theme.sizes.control.normal).toBe('2rem')
      expect(theme.gaps.normal).toBe('0.75rem')
      expect(theme.fonts).toEqual({ ...lightTheme.fonts, body: 'Georgia, serif' })
    }
  })

  test('tint the greys towards the colour, or not at all', () => {
    const grey = (greyTint) => oklch(themeFromColor('#c2410c', { greyTint }).light.colors.grey[500])
    expect(grey(0).c).toBe(0)
    expect(grey(1).c).toBeGreaterThan(grey(0.5).c * 1.8)
    expect(grey(1).h).toBeCloseTo(oklch('#c2410c').h, -0.7)
  })
})

test.each([
  ['blurple', {}, 'needs a CSS colour such as "#6d28d9", but got "blurple"'],
  ['rgb(1 2', {}, 'needs a CSS colour'],
  [undefined, {}, 'but got nothing'],
  ['#ff000080', {}, 'needs an opaque colour'],
  ['red', { level: 'aa' }, 'level must be one of AA, AAA, but is "aa"'],
  ['red', { density: 'dense' }, 'density must be one of'],
  ['red', { radius: '8px' }, 'radius must be a number from 0 to 24'],
  ['red', { greyTint: NaN }, 'greyTint must be a number from 0 to 1'],
  ['red', { grayTint: 1 }, 'has no option "grayTint"'],
  ['red', { fonts: { body: 'a;}body{display:none' } }, 'fonts.body is not valid'],
])('%s with %o is refused', (color, options, message) => {
  expect(() => themeFromColor(color, options)).toThrow(message)
})
