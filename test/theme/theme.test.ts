import { defaultTheme, extendTheme, themeChoiceScript, themeToCss } from 'tinct-ui'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'
import { describe, expect, test } from 'vitest'
import { blend, contrast } from '../support/contrast.js'

const STEPS = 'none tiny smaller small normal large larger huge giant full'.split(' ')
const SCHEMES = 'primary secondary neutral info success warning danger'.split(' ')

test('graded scales share their steps, and spacing keeps its rhythm', () => {
  const graded =
    'spacing positions gaps sizes fontSizes lineHeights letterSpacings borderWidths radii opacities durations'
  for (const scale of graded.split(' '))
    expect(Object.keys(light[scale]).slice(0, 10)).toEqual(STEPS)
  expect(Object.values(light.spacing).map(parseFloat)).toEqual([
    0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4,
  ])
})

describe.each([
  [light, 4.5],
  [dark, 4.5],
  [largeFonts, 4.5],
  [highContrast, 7],
])('$0.name', ({ colors }, least) => {
  const surfaces = [colors.background, colors.surface, colors.surfaceRaised]

  test(`keeps text at ${least}:1, hovered and pressed too`, () => {
    const pairs = [...surfaces, colors.surfaceMuted].flatMap((surface) => [
      [colors.font, surface],
      [colors.fontMuted, surface],
    ])
    for (const { main, mainContrast, highlight, highlightContrast } of SCHEMES.map(
      (name) => colors[name],
    )) {
      pairs.push([mainContrast, main], [highlightContrast, highlight])
      pairs.push(...surfaces.map((surface) => [main, blend(main, 0.15, surface)]))
    }
    expect(pairs.filter(([text, ground]) => contrast(text, ground) < least)).toEqual([])
  })

  test('keeps the edges of controls at 3:1', () => {
    expect(surfaces.filter((surface) => contrast(colors.borderStrong, surface) < 3)).toEqual([])
  })
})

describe('extendTheme', () => {
  test('merges deeply and leaves its base alone', () => {
    const before = structuredClone(light)
    const brand = extendTheme(light, {
      colors: { primary: { main: '#6d28d9', highlight: undefined }, important: 'crimson' },
      breakpoints: { md: '40em' },
    })
    expect(brand.colors).toMatchObject({
      primary: { ...light.colors.primary, main: '#6d28d9' },
      important: 'crimson',
    })
    expect(brand.breakpoints).toEqual({ ...light.breakpoints, md: '40em' })
    expect(light).toEqual(before)
  })

  test.each([
    [{ colors: { font: 'red;} body{display:none' } }, 'colors.font is not valid'],
    [{ fonts: { body: '"</style><script>"' } }, 'fonts.body is not valid'],
    [{ shadows: { flat: '0 0 rgb(0' } }, 'shadows.flat is not valid'],
    [{ colors: { primary: 'red' } }, 'colors.primary must be a group'],
    [{ colors: { font: { main: 'red' } } }, 'colors.font is missing'],
    [{ spacing: { small: null } }, 'spacing.small must be a CSS value'],
    [{ spacing: { small: '' } }, 'spacing.small must be a CSS value'],
    [{ zIndices: { top: NaN } }, 'zIndices.top must be a CSS value'],
    [{ colors: { 'x:red;--y': 'red' } }, 'colors.x:red;--y needs a name'],
    [{ colours: { font: 'red' } }, 'colours is not a scale'],
    [{ colors: { font: 'var(--tinct-colors-ink)' } }, 'colors.font refers to --tinct-colors-ink'],
    [
      { colors: { primary: { main: 'var(--tinct-colors-focus)' } } },
      'colors.primary.main refers to itself',
    ],
    [{ breakpoints: { md: 'wide' } }, 'breakpoints.md must be in px, em or rem'],
    [{ breakpoints: { md: '2000px' } }, 'breakpoints.lg must be wider'],
    [{ breakpoints: { sm: '30em' } }, 'breakpoints.sm is the base'],
    [{ breakpoints: { xxl: '99em' } }, 'breakpoints.xxl is none of'],
    [{ colorScheme: 'dim' }, 'colorScheme must be'],
  ])('names what is broken in %j', (extension, problem) => {
    expect(() => extendTheme(light, { name: 'brand', ...extension })).toThrow(
      `Theme "brand": ${problem}`,
    )
  })

  test('refuses a __proto__ key from JSON', () => {
    expect(() => extendTheme(light, JSON.parse('{"colors":{"__proto__":{"x":"red"}}}'))).toThrow(
      '__proto__',
    )
  })
})

test('themeToCss checks a theme that was put together by hand', () => {
  const byHand = { ...defaultTheme, radii: { ...defaultTheme.radii, small: '0}*{color:red' } }
  expect(() => themeToCss(byHand)).toThrow('radii.small')
  expect(() => themeToCss({ light, '"]{}': dark })).toThrow('cannot name a theme')
})

test('a storage key cannot end the script that reads it', () => {
  expect(themeChoiceScript({ storageKey: '</script>' })).not.toContain('</script>')
})
