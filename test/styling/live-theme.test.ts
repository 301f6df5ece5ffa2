import {
  createScope,
  css,
  currentTheme,
  defineRecipe,
  extendTheme,
  h,
  renderIf,
  setTheme,
  storeOf,
  themeChoice,
  themeScope,
} from 'tinct-ui'
import { dark, highContrast, light } from 'tinct-ui/themes'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { takeErrorTexts } from '../support/errors.js'
import { emulate, rgb, ruleCount, show, showElement, styleOf, useTheme } from '../support/view.js'

const early = extendTheme(light, { name: 'early', breakpoints: { md: '30em' } })

describe('setTheme', () => {
  test('themes the page and swaps values, touching no element in it', () => {
    useTheme(light)
    const host = show(() => h.p({ css: { color: 'primary.main', _dark: { top: 1 } } }))
    const observer = new MutationObserver(() => {})
    observer.observe(host, { subtree: true, childList: true, attributes: true })
    setTheme(dark)
    expect(styleOf(host.firstChild)).toMatchObject({
      color: rgb(dark.colors.primary.main),
      top: '1px',
    })
    expect(styleOf(document.body)).toMatchObject({
      color: rgb(dark.colors.font),
      backgroundColor: rgb(dark.colors.background),
      colorScheme: 'dark',
    })
    expect([observer.takeRecords(), currentTheme.current]).toEqual([[], dark])
  })

  test('takes breakpoints along', async () => {
    await page.viewport(600, 600)
    const element = showElement(() => h.p({ class: css({ top: { sm: 1, md: 2 } }) }))
    useTheme(early)
    expect(styleOf(element).top).toBe('2px')
    setTheme(light)
    expect(styleOf(element).top).toBe('1px')
  })

  test('keeps no rules of themes that have gone', async () => {
    useTheme(light)
    const rules = ruleCount()
    for (let hue = 0; hue < 20; hue++)
      setTheme(extendTheme(light, { colors: { font: `hsl(${hue} 9% 9%)` } }))
    await expect.poll(ruleCount).toBe(rules)
  })

  test('names a token that the browser cannot use, and keeps the theme in force', () => {
    useTheme(dark)
    expect(() => setTheme({ ...light, colors: { ...light.colors, font: '#12' } })).toThrow(
      'colors.font is not valid in colors: #12',
    )
    expect(() => setTheme(undefined)).toThrow('setTheme needs a theme')
    expect(styleOf(document.body).color).toBe(rgb(dark.colors.font))
  })
})

describe('themeScope', () => {
  const name = () =>
    h.p({ css: { color: 'font', top: { sm: 1, md: 2 } } }, () => currentTheme.current.name)

  test('nests, with its own colours, breakpoints and currentTheme, for late content too', async () => {
    await page.viewport(600, 600)
    useTheme(early)
    const late = storeOf(false)
    show(() => [
      name(),
      themeScope(dark, () => [renderIf(late, name), themeScope(highContrast, name)]),
    ])
    late.set(true)
    expect(styleOf(page.getByText('early')).top).toBe('2px')
    expect(styleOf(page.getByText('dark'))).toMatchObject({
      color: rgb(dark.colors.font),
      top: '1px',
    })
    expect(styleOf(page.getByText('highContrast')).color).toBe(rgb(highContrast.colors.font))
  })

  test('follows a reactive theme without rebuilding, and paints its background', () => {
    const theme = storeOf(light)
    const view = vi.fn(name)
    const scope = showElement(() => themeScope(theme, view))
    theme.set(dark)
    expect([scope.textContent, styleOf(scope).backgroundColor]).toEqual([
      'dark',
      rgb(dark.colors.background),
    ])
    expect(view).toHaveBeenCalledOnce()
  })
})

describe('defineRecipe', () => {
  const chipRecipe = defineRecipe({
    name: 'chip',
    base: { top: 1, color: 'scheme.main' },
    parts: { dot: { top: 1, backgroundColor: 'scheme.highlight' } },
    sizes: { small: { left: 1 }, large: { left: 2, parts: { dot: { left: 2 } } } },
    variants: { flat: {}, raised: { top: 2 } },
    defaults: { size: 'small', variant: 'flat', color: 'info' },
  })
  function chip(look) {
    const part = chipRecipe(look)
    return h.span(part('root'), h.i(part('dot')))
  }

  test('gives parts, defaults and reactive looks', () => {
    const size = storeOf(undefined)
    const root = showElement(() => chip({ size, variant: 'raised' }))
    const dot = root.querySelector('[data-part=dot]')
    expect(styleOf(root)).toMatchObject({
      top: '2px',
      left: '1px',
      color: rgb(light.colors.info.main),
    })
    size.set('large')
    expect(styleOf(dot)).toMatchObject({
      left: '2px',
      backgroundColor: rgb(light.colors.info.highlight),
    })
  })

  test('a component that is a part of another keeps its own scheme, and so does the part', () => {
    const dot = chipRecipe({ color: 'success' })('dot')
    const css = [
      chipRecipe({ color: 'danger' })('root').css,
      dot.css,
      { outlineColor: 'scheme.main' },
    ]
    expect(styleOf(showElement(() => h.i({ css })))).toMatchObject({
      color: rgb(light.colors.danger.main),
      backgroundColor: rgb(light.colors.success.highlight),
      outlineColor: rgb(light.colors.danger.main),
    })
  })

  test("takes a theme's parts, defaults and schemes, which win over its own variants", () => {
    const brand = extendTheme(light, {
      colors: { brand: { ...light.colors.danger } },
      components: {
        chip: { base: { top: 5 }, parts: { dot: { top: 6 } }, defaults: { color: 'brand' } },
      },
    })
    const root = showElement(() => chip({ variant: 'raised' }))
    useTheme(brand)
    expect(styleOf(root)).toMatchObject({ top: '5px', color: rgb(light.colors.danger.main) })
    expect(styleOf(root.firstChild).top).toBe('6px')
  })
})

describe('themeChoice', () => {
  function start(stored) {
    const scope = createScope()
    useTheme(light)
    onTestFinished(() => {
      scope.dispose()
      vi.restoreAllMocks()
      localStorage.removeItem('choice')
    })
    if (stored) localStorage.setItem('choice', stored)
    return scope.run(() => themeChoice({ light, dark, highContrast }, { storageKey: 'choice' }))
  }
  const themeName = () => currentTheme.current.name

  test("follows the system's colour scheme and contrast until the user chooses", async () => {
    const choice = start()
    await emulate({ colorScheme: 'dark' })
    await expect.poll(themeName).toBe('dark')
    await emulate({ contrast: 'more' })
    await expect.poll(themeName).toBe('highContrast')
    choice.set('light')
    expect([themeName(), localStorage.getItem('choice')]).toEqual(['light', 'light'])
    choice.set('system')
    expect([themeName(), localStorage.getItem('choice')]).toEqual(['highContrast', 'system'])
  })

  test('starts from the remembered choice', () => {
    expect([start('dark').current, themeName()]).toEqual(['dark', 'dark'])
  })

  test('passes over a stored name that it does not know, and leaves it there', () => {
    expect([start('constructor').current, localStorage.getItem('choice')]).toEqual([
      'system',
      'constructor',
    ])
  })

  test('follows another tab', async () => {
    start()
    showElement(() => h.iframe()).contentWindow.localStorage.setItem('choice', 'dark')
    await expect.poll(themeName).toBe('dark')
  })

  test('still switches when storage is blocked, and says why it cannot remember', () => {
    const choice = start()
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('', 'SecurityError')
    })
    choice.set('dark')
    expect([themeName(), takeErrorTexts()]).toEqual([
      'dark',
      [expect.stringContaining('storage is unavailable')],
    ])
  })
})
