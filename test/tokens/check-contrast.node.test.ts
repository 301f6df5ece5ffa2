import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { extendTheme } from 'tinct-ui'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'
import { checkContrast } from 'tinct-ui/tokens'
import { expect, test } from 'vitest'
import { MIXES } from '../../src/tokens/contrast/pairs.js'
import { blend, contrast } from '../support/contrast.js'

function failure(colors, foreground, background, base = light) {
  return checkContrast(extendTheme(base, { colors })).find(
    (found) => found.foreground === foreground && found.background === background,
  )
}

test.each([
  [light, 'AA'],
  [dark, 'AA'],
  [largeFonts, 'AA'],
  [highContrast, 'AAA'],
])('$0.name has no failing pair at $1', (theme, level) => {
  expect(checkContrast(theme, { level })).toEqual([])
})

test('a failure names the tokens, the colours and the ratio, and never rounds up to a pass', () => {
  expect(failure({ fontMuted: '#777' }, 'fontMuted', 'surface')).toEqual({
    use: 'Muted text',
    foreground: 'fontMuted',
    background: 'surface',
    foregroundColor: '#777777',
    backgroundColor: '#ffffff',
    ratio: 4.47,
    required: 4.5,
  })
  expect(failure({ fontMuted: '#767676' }, 'fontMuted', 'surface')).toBeUndefined()
})

test('a colour that passes at rest and fails when pressed is found', () => {
  const colors = { primary: { main: '#2563eb' } }
  const pressed = blend('#2563eb', 0.15, '#ffffff')
  expect(failure(colors, 'primary.main', 'surface')).toBeUndefined()
  expect(failure(colors, 'primary.main', 'primary.main 15% over surface')).toMatchObject({
    backgroundColor: pressed,
    ratio: Math.floor(contrast('#2563eb', pressed) * 100) / 100,
  })
})

test('AAA asks more of text, and the same of edges, and the worst comes first', () => {
  const failures = checkContrast(light, { level: 'AAA' })
  const ratios = failures.map(({ ratio }) => ratio)
  expect(new Set(failures.map(({ required }) => required))).toEqual(new Set([7]))
  expect(ratios).toEqual(ratios.toSorted((a, b) => a - b))
  expect(failure({ borderStrong: '#bbb' }, 'borderStrong', 'surface').required).toBe(3)
})

test("a theme's own scheme is checked too", () => {
  const gold = {
    main: 'gold',
    mainContrast: 'white',
    highlight: 'ivory',
    highlightContrast: '#000',
  }
  expect(failure({ gold }, 'gold.mainContrast', 'gold.main').ratio).toBe(1.4)
})

test.each([
  ['var(--tinct-colors-grey-300)', '#c3c8d4'],
  ['#00000033', '#cccccc'],
  ['color-mix(in srgb, black 20%, var(--tinct-colors-surface))', '#cccccc'],
  ['color-mix(in srgb, transparent 80%, rgb(0, 0, 0))', '#cccccc'],
  ['color-mix(in srgb, black 10%, black 10%)', '#cccccc'],
  ['color-mix(in oklab, white, oklab(0.6 0 0))', '#bebebe'],
  ['light-dark(silver, black)', '#c0c0c0'],
])('%s is measured as it shows', (focus, shows) => {
  expect(failure({ focus }, 'focus', 'surface').foregroundColor).toBe(shows)
})

test('a translucent surface lies on the background', () => {
  const colors = { background: '#000', surface: '#ffffff33', font: '#444' }
  expect(failure(colors, 'font', 'surface', dark).backgroundColor).toBe('#333333')
})

test('what cannot be measured is an error, and not a pass', () => {
  const theme = extendTheme(light, { colors: { focus: 'var(--page-accent, red)' } })
  expect(() => checkContrast(theme)).toThrow('colors.focus cannot be measured')
  expect(() => checkContrast({ light, dark })).toThrow('checkContrast needs a theme')
  expect(() => checkContrast(light, { level: 'A' })).toThrow('level must be one of AA, AAA')
})

test.each([
  ['tint', /_(?:hover|active):.*backgroundColor: .*\btint\((\d+)\)/g],
  ['shade', /\bshade\((\d+)\)/g],
  ['wash', /(?:backgroundColor:|wash =)\s+'color-mix\(in srgb, var\(--tinct-colors-font\) (\d+)%/g],
  ['ink', /backgroundColor:\s+'color-mix\(in srgb, currentColor (\d+)%/g],
])('the strongest %s in the recipes is the one that is checked', (mix, pattern) => {
  const folder = join(import.meta.dirname, '../../src/components')
  const percents = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(join(folder, file), 'utf8').matchAll(pattern)])
    .map(([, percent]) => Number(percent))
  expect(Math.max(...percents)).toBe(MIXES[mix])
})
