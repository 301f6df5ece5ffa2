import fc from 'fast-check'
import {
  css,
  extendTheme,
  globalStyles,
  h,
  keyframes,
  raw,
  storeOf,
  styled,
  token,
  button,
} from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { takeErrors, takeErrorTexts } from '../support/errors.js'
import {
  appSheet,
  rgb,
  ruleCount,
  shadowRoot,
  show,
  showElement,
  styleOf,
  useTheme,
} from '../support/view.js'

const RED = 'rgb(255, 0, 0)'
const BLUE = 'rgb(0, 0, 255)'
const styledAs = (style) => styleOf(showElement(() => h.div({ css: style }, 'Text')))

describe('values', () => {
  test.each([
    ['color', 'primary.main', rgb(light.colors.primary.main)],
    ['backgroundColor', 'grey.900', rgb(light.colors.grey[900])],
    ['color', 'red', RED],
    ['color', '#00f', BLUE],
    ['paddingInlineStart', 'small', '12px'],
    ['padding', 'tiny large', '4px 20px'],
    ['margin', '0 -tiny 2px', '0px -4px 2px'],
    ['marginTop', '-small', '-12px'],
    ['marginTop', -3, '-3px'],
    ['top', 'huge', '32px'],
    ['gap', 'smaller', '8px'],
    ['maxWidth', 'small', '384px'],
    ['maxWidth', raw('none'), 'none'],
    ['height', 'control.large', '48px'],
    ['width', `calc(${token('spacing.small')} * 3)`, '36px'],
    ['fontFamily', 'serif', 'serif'],
    ['fontSize', 'large', '18px'],
    ['fontSize', 'x-large', '24px'],
    ['fontWeight', 'semiBold', '600'],
    ['fontWeight', '300', '300'],
    ['lineHeight', 2, '32px'],
    ['lineHeight', 'huge', '32px'],
    ['letterSpacing', 'full', '3.2px'],
    ['outlineOffset', 'large', '2px'],
    ['borderTopLeftRadius', 'small', '6px'],
    ['boxShadow', 'none', 'none'],
    ['zIndex', 'sticky', '100'],
    ['opacity', 'disabled', '0.5'],
    ['transitionDuration', 'large', '0.2s'],
    ['transitionDelay', 50, '0.05s'],
  ])('%s: %j is %s', (property, value, computed) => {
    expect(styledAs({ [property]: value })[property]).toBe(computed)
  })

  test('a class made before its theme takes the token, which wins over a keyword', () => {
    const early = css({ color: 'important', backgroundColor: 'red' })
    useTheme(extendTheme(light, { colors: { important: 'red', red: 'blue' } }))
    expect(styledAs(early)).toMatchObject({ color: RED, backgroundColor: BLUE })
  })

  test('names an unknown condition, breakpoint or selector', () => {
    expect(() => css({ _hovre: { top: 0 } })).toThrow('"_hovre" is none of _hover')
    expect(() => css({ width: { tablet: 1 } })).toThrow('"width" has "tablet"')
    expect(() => css({ '.child': { top: 0 } })).toThrow('needs an "&"')
    expect(() => css({ '&{} body': { top: 0 } })).toThrow('is not a selector')
  })
})

describe('composing', () => {
  test('goes by the order of composing, not of insertion', () => {
    const blue = css({ color: 'blue' })
    const red = css({ color: 'red' })
    expect(styledAs([red, blue]).color).toBe(BLUE)
    expect(styledAs(css(red, { color: 'blue' })).color).toBe(BLUE)
    expect(styleOf(showElement(() => h.p({ class: `${red} other ${blue}` }))).color).toBe(BLUE)
    expect(styleOf(showElement(() => h.p({ class: red, css: blue }))).color).toBe(BLUE)
  })

  test('lets a later value win at every width, over a shorthand too', () => {
    expect(styledAs([{ width: { sm: 1, lg: 2 } }, { width: 3 }]).width).toBe('3px')
    expect(styledAs({ padding: { sm: 1, md: 2 }, paddingTop: 3 }).padding).toBe('3px 2px 2px')
  })

  test('gives equal styles one class and one rule, and unequal ones two', () => {
    const style = () => ({ top: 71, _hover: { left: 2 }, right: undefined })
    const name = css(style())
    const rules = ruleCount()
    expect([css(style()), css(false, [style()]), ruleCount()]).toEqual([name, name, rules])
    expect(css({ top: 71, _hover: {}, left: 2 })).not.toBe(name)
  })

  test('a reactive style swaps its class and leaves the classes of others', () => {
    const warm = storeOf(true)
    const element = showElement(() =>
      h.p({ css: () => ({ color: warm.current ? 'red' : 'blue' }) }),
    )
    element.classList.add('theirs')
    warm.set(false)
    expect([styleOf(element).color, element.classList.length]).toEqual([BLUE, 2])
  })
})

describe('conditions', () => {
  test('breakpoints start at their width, and a gap takes the smaller size', async () => {
    const element = showElement(() =>
      h.p({ css: { top: { sm: 1, md: 2, xl: 4 }, display: { lg: 'flex' } } }),
    )
    const seen = []
    for (const width of [767, 768, 991, 992, 1280]) {
      await page.viewport(width, 600)
      seen.push(`${styleOf(element).top} ${styleOf(element).display}`)
    }
    expect(seen).toEqual(['1px block', '2px block', '2px block', '2px flex', '4px flex'])
  })

  test.each([':where([title]) > &', 'b &, :is(b, :not(p)) > &', '[title=", :"] > &'])(
    'the selector %s can name an ancestor',
    (selector) => {
      const css = { [selector]: { color: 'blue' } }
      const outer = showElement(() => h.div({ title: ', :' }, h.p({ css })))
      expect(styleOf(outer.firstChild).color).toBe(BLUE)
    },
  )

  test('container queries, child selectors and pseudo elements apply', () => {
    const width = storeOf(200)
    const style = {
      '@container (min-width: 300px)': { display: 'grid' },
      '& > :not(:first-child)': { marginTop: { md: 'large' } },
      _before: { content: '"a;b}"' },
    }
    const outer = showElement(() =>
      h.div({ css: { containerType: 'inline-size', width } }, h.div({ css: style }, h.i(), h.i())),
    )
    const inner = outer.firstChild
    expect(styleOf(inner).display).toBe('block')
    width.set(300)
    expect(styleOf(inner).display).toBe('grid')
    expect([...inner.children].map((child) => styleOf(child).marginTop)).toEqual(['0px', '20px'])
    expect(styleOf(inner, '::before').content).toBe('"a;b}"')
  })

  test('states follow the real pointer and keyboard', async () => {
    const element = showElement(() =>
      h.button({ css: { _hover: { color: 'red' }, _focusVisible: { color: 'blue' } } }, 'Go'),
    )
    await userEvent.hover(element)
    expect(styleOf(element).color).toBe(RED)
    await userEvent.tab()
    expect(styleOf(element).color).toBe(BLUE)
  })
})

describe('live values', () => {
  test('add no rule for 10,000 different values', () => {
    const progress = storeOf(0)
    const element = showElement(() => h.div({ css: { width: () => `${progress.current}px` } }))
    const rules = ruleCount()
    for (let value = 1; value <= 10_000; value++) progress.set(value)
    expect([ruleCount(), styleOf(element).width]).toEqual([rules, '10000px'])
  })

  test('take tokens, and keep to their own declaration wherever they are nested', () => {
    const style = {
      _first: { paddingTop: () => 'tiny' },
      paddingLeft: { sm: () => 1, md: () => 2 },
      color: storeOf('red'),
    }
    expect(styledAs(style)).toMatchObject({ paddingTop: '4px', paddingLeft: '2px', color: RED })
  })

  test("never show an ancestor's value", () => {
    const padded = (padding, child) => h.div({ css: { paddingTop: () => padding } }, child)
    expect(styleOf(showElement(() => padded(9, padded(undefined))).firstChild).paddingTop).toBe(
      '0px',
    )
  })

  test('are refused where there is no element', () => {
    expect(() => css({ width: () => 1 })).toThrow('"width" has a live value')
  })
})

describe('a value never leaves its declaration', () => {
  function expectContained(value) {
    const host = show(() => [
      h.p({ css: { background: value, top: 7 } }),
      h.p({ css: { background: () => value, top: 7 } }),
      h.p({ style: { background: value, top: '7px' } }),
    ])
    for (const element of host.children)
      expect(styleOf(element)).toMatchObject({ top: '7px', display: 'block' })
    expect(styleOf(document.body).display).toBe('block')
    host.unmount()
  }

  test.each([
    'red;} body{display:none',
    'red;display:none',
    'red/*',
    'red//',
    'rgb(0',
    '"',
    'red\\',
    'url(a"b);display:none;x:")',
    '"a\n;display:none;x:"',
  ])('%j is left out and reported', (value) => {
    expectContained(value)
    expect(takeErrorTexts()).toEqual([expect.stringContaining('Left out "background"')])
  })

  test('whatever its punctuation', () => {
    const pieces = fc.constantFrom(
      ...'()[]{}"\'\\;/*&@ \n',
      'url(',
      ';display:none;',
      'a',
      '!important',
      '://',
    )
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 7 }), (parts) => expectContained(parts.join(''))),
      { seed: 7, numRuns: 1500 },
    )
    takeErrors()
  })

  test('but punctuation inside a URL or a string is kept', () => {
    const image = 'data:image/gif;base64,R0lGOD//'
    expect(styledAs({ backgroundImage: `url(${image})` }).backgroundImage).toBe(`url("${image}")`)
  })
})

describe('styled', () => {
  const panel = styled(
    'section',
    { padding: 'normal', color: 'red' },
    { prefix: 'panel', class: 'base', id: 'main' },
  )

  test('has its prefix, base class and id', () => {
    const element = showElement(() => panel('Text'))
    expect(element.outerHTML).toMatch(/^<section id="main" class="base panel-\w+">Text<\/section>$/)
  })

  test("lets the caller's id and style override", () => {
    const element = showElement(() => panel({ id: 'own', css: { color: 'blue' } }))
    expect([element.id, styleOf(element).color, styleOf(element).padding]).toEqual([
      'own',
      BLUE,
      '16px',
    ])
  })

  test('restyles a component', () => {
    const pill = styled(button, { borderRadius: 'full' })
    expect(styleOf(showElement(() => pill({ size: 'small' }, 'Go')))).toMatchObject({
      borderRadius: '9999px',
      height: '32px',
    })
  })

  test('refuses a prefix that is no class name', () => {
    expect(() => styled('p', {}, { prefix: 'a b' })).toThrow('"a b"')
  })
})

test('keyframes animate, with tokens', () => {
  const grow = keyframes({ from: { paddingTop: 'huge' }, to: { paddingTop: 0 } })
  expect(styledAs({ animation: `${grow} 1s paused` }).paddingTop).toBe('32px')
})

test('global styles last as long as their scope', () => {
  const rules = ruleCount()
  const host = show(() => {
    globalStyles({
      mark: { color: 'red', paddingTop: { md: 'small' } },
      '@media screen': { mark: { marginTop: 1 } },
      '@font-face': { fontFamily: 'Brand', src: 'local(Brand)', fontWeight: 'bold' },
    })
    return h.mark()
  })
  expect(styleOf(host.firstChild)).toMatchObject({
    color: RED,
    paddingTop: '12px',
    marginTop: '1px',
  })
  expect([...document.fonts].map(({ family, weight }) => `${family} ${weight}`)).toEqual([
    'Brand bold',
  ])
  host.unmount()
  expect(ruleCount()).toBe(rules)
})

test('a shadow root is styled and themed, after a move too, and its own class wins', () => {
  const shadow = shadowRoot()
  const early = css({ paddingTop: { md: 'small' } })
  appSheet('.mine { top: 1px } div p { left: 1px }', shadow)
  const element = show(
    () => h.p({ class: [early, 'mine'], css: { color: 'primary.main', top: 2, left: 2 } }),
    shadow,
  ).firstChild
  useTheme(extendTheme(light, { colors: { primary: { main: 'red' } } }))
  document.body.prepend(shadow.host)
  expect(styleOf(element)).toMatchObject({
    color: RED,
    paddingTop: '12px',
    top: '1px',
    left: '2px',
  })
})
