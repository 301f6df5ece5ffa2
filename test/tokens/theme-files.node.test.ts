import { readFileSync } from 'node:fs'
import { extendTheme, storeOf } from 'tinct-ui'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'
import { fromDesignTokens, readDesignTokens, themeFromColor, toDesignTokens } from 'tinct-ui/tokens'
import { describe, expect, test } from 'vitest'

const color = ($value) => ({ $type: 'color', $value })

const unusual = extendTheme(dark, {
  name: 'unusual',
  breakpoints: { md: '700px' },
  colors: {
    primary: { main: 'oklch(0.8 0.3 150)', highlight: '#ABC' },
    important: 'crimson',
    chart: { 1: 'color-mix(in oklab, red, var(--tinct-colors-font))', 2: 'currentColor' },
  },
  fonts: {
    body: "'Noto Sans JP', Source Sans Pro, sans-serif",
    mono: 'var(--code-font), monospace',
  },
  fontSizes: { fluid: 'clamp(1rem, 2vw, 2rem)', lead: 'var(--tinct-fontSizes-fluid)' },
  fontWeights: { bold: '700', heavy: 'bolder' },
  lineHeights: { normal: '24px' },
  spacing: { none: 0 },
  shadows: { flat: 'none' },
  durations: { normal: '.2s' },
  styles: { teaser: { color: 'important', '& > b': { width: { sm: 'full', md: 20 } } } },
  components: { button: { variants: { glow: { boxShadow: 'glowing' } } } },
})

describe('toDesignTokens', () => {
  test.each([light, dark, highContrast, largeFonts, unusual, themeFromColor('gold').dark])(
    '$name reads back equal',
    (theme) => {
      const text = JSON.stringify(toDesignTokens(theme))
      expect(readDesignTokens([text]).problems).toEqual([])
      expect(fromDesignTokens([text])).toEqual(theme)
    },
  )

  test('spells tokens as the format does, so that other tools need no extension', () => {
    const { $extensions: _, ...file } = toDesignTokens(unusual)
    const px = (value) => ({ value, unit: 'px' })
    expect(file.colors.important).toEqual(
      color({ colorSpace: 'srgb', components: [0.86275, 0.07843, 0.23529], hex: '#dc143c' }),
    )
    expect(file.colors.primary.main.$value).toMatchObject({
      colorSpace: 'oklch',
      components: [0.8, 0.3, 150],
    })
    expect(file.colors.focus).toEqual(color('{colors.primary.main}'))
    expect(file.radii.normal).toEqual({ $type: 'dimension', $value: px(8) })
    expect(file.fonts.body.$value).toEqual(['Noto Sans JP', 'Source Sans Pro', 'sans-serif'])
    expect(file.shadows.lowered.$value).toMatchObject([{ inset: true, blur: px(3), spread: px(0) }])
    const units = JSON.stringify(file).match(/(?<="unit":")[^"]*/g)
    expect(new Set(units)).toEqual(new Set(['px', 'rem', 'ms', 's']))
  })

  test("a designer's edit wins over the exported value, and the focus ring follows it", () => {
    const file = toDesignTokens(unusual)
    file.colors.important.$value.components = [0, 0, 1]
    const later = {
      colors: { primary: { main: color('#ffd700') } },
      sizes: { full: { $value: '9px' } },
    }
    expect(fromDesignTokens([file, later])).toMatchObject({
      colors: { important: '#0000ff', primary: { main: '#ffd700' }, focus: light.colors.focus },
      sizes: { full: '9px' },
    })
  })

  test.each([() => '1px', storeOf('1px')])('refuses a live value in a style', (width) => {
    const theme = extendTheme(light, { styles: { bar: { width } } })
    expect(() => toDesignTokens(theme)).toThrow('styles.bar.width is a live value')
  })
})

describe('an exported file', () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

  // These two files stand for those that users have kept. Never write them anew.
  test('of version 1 still opens', () => {
    const expected = JSON.parse(fixture('export-1.theme.json'))
    expect(fromDesignTokens([fixture('export-1.tokens.json')])).toMatchObject(expected)
  })

  test.each([
    [{ version: 2 }, 'has the version 2, and this kit reads 1'],
    [{ version: 1, styles: 'none' }, 'needs an object as its styles'],
    [{ version: 1, exact: { 'radii.tiny': null } }, 'has no value for radii.tiny'],
    [{ version: 1, exact: { 'colors.x': { value: 'red;}a{b:c' } } }, 'colors.x is not valid'],
    [
      { version: 1, exact: { 'colors.a.__proto__.b': { value: 'red' } } },
      "cannot be a token's name",
    ],
  ])('with %j is refused', (notes, message) => {
    const file = { ...toDesignTokens(light), $extensions: { 'tinct-ui': notes } }
    expect(() => fromDesignTokens([file])).toThrow(message)
  })
})

describe('fromDesignTokens', () => {
  const designer = {
    brand: { violet: color('#6d28d9'), broken: color('violetish') },
    slate: { 50: color('#f8fafc'), 950: color('#020617') },
    corner: { $type: 'number', $value: 10 },
    radii: { small: { $value: '3px' }, pill: { $value: '99px' } },
  }

  test("takes what the map names and what has the base's paths, and leaves the rest", () => {
    const map = {
      'colors.primary.main': 'brand.violet',
      'colors.logo': 'brand.violet',
      'colors.grey.*': 'slate.*',
      'radii.normal': 'corner',
    }
    const colors = {
      primary: { main: '#6d28d9' },
      logo: '#6d28d9',
      grey: { 50: '#f8fafc', 950: '#020617' },
    }
    expect(fromDesignTokens([designer], { base: dark, map })).toEqual(
      extendTheme(dark, { colors, radii: { small: '3px', normal: '10px' } }),
    )
  })

  test('without a map takes all under the name of a scale, and a root as main', () => {
    const roots = { colors: { primary: { $root: color('teal') } } }
    expect(fromDesignTokens([designer, roots])).toMatchObject({
      radii: { small: '3px', pill: '99px' },
      colors: { primary: { main: 'teal' } },
    })
  })

  test.each([
    [{ 'colors.font': 'brand.broken' }, 'brand.broken: "violetish" is not a colour'],
    [{ 'colors.font': 'brand.voilet' }, 'brand.voilet: is not a token of the files'],
    [{ 'colors.grey.*': 'stone.*' }, 'stone.*: is not a token of the files'],
    [{ 'radii.normal': 'brand.violet' }, '"#6d28d9" is not a length'],
    [{ 'colors.primary': 'brand.violet' }, 'colors.primary is a group in the theme'],
    [{ 'colors.font.soft': 'brand.violet' }, 'colors.font is one value in the theme'],
    [{ 'breakpoints.xs': 'corner' }, 'only the breakpoints sm, md, lg and xl'],
    [{ 'brand.violet': 'colors.font' }, `"brand.violet" is not a theme's path`],
    [{ 'colors.grey.*': 'slate' }, 'Groups end in ".*" on both sides'],
  ])('refuses the map %j', (map, message) => {
    expect(() => fromDesignTokens([designer], { map })).toThrow(message)
  })

  test('tells onProblem in place of throwing, and takes the rest', () => {
    const paths = []
    const file = {
      colors: { font: color('inky'), 'hot pink': color('#f0f'), border: color('#ccc') },
    }
    const theme = fromDesignTokens([file], { onProblem: ({ path }) => paths.push(path) })
    expect(paths.sort()).toEqual(['colors.font', 'colors.hot pink'])
    expect(theme.colors).toEqual({ ...light.colors, border: '#ccc' })
  })

  test('does not pass the base off as the result when no token fits', () => {
    expect(() => fromDesignTokens([{ brand: designer.brand }])).toThrow('Name some in map')
  })
})
