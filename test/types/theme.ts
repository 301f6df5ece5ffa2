// Compiled by types.node.test.ts. Each expected error fails the test if it goes away.
import {
  button,
  css,
  currentTheme,
  defineRecipe,
  extendTheme,
  h,
  raw,
  setTheme,
  storeOf,
  styled,
  themeChoice,
  themeScope,
  token,
} from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'
import { expectTypeOf } from 'vitest'

const brand = extendTheme(light, {
  name: 'brand',
  colors: {
    primary: { main: '#6d28d9' },
    important: 'crimson',
    accent: { main: '#000', mainContrast: '#fff', highlight: '#eee', highlightContrast: '#000' },
  },
  spacing: { gutter: '2.5rem' },
  breakpoints: { md: '40em' },
  styles: { teaser: { textTransform: 'uppercase', color: 'important' } },
  components: {
    button: {
      variants: { glow: { boxShadow: 'glowing', color: 'accent.main' } },
      defaults: { size: 'small' },
    },
  },
})

declare module 'tinct-ui' {
  interface Register {
    theme: typeof brand
  }
}

// A theme's own tokens, styles, schemes and variants are known everywhere.
expectTypeOf(currentTheme.current.colors.important).toEqualTypeOf<string>()
css({ color: 'important', marginInline: '-gutter', padding: 'gutter small' })
h.p({ css: [currentTheme.current.styles.teaser, { color: 'important' }] })
button({ variant: 'glow', color: 'accent' }, 'Go')
token('spacing.gutter')

// A further theme keeps them, and any theme can be applied.
const night = extendTheme(brand, {
  colors: { important: 'pink' },
  styles: { note: { color: 'important' } },
})
css(night.styles.teaser, night.styles.note)
setTheme(dark)
themeScope(night, () => 'Text')
expectTypeOf(themeChoice({ light: brand, dark, night }).current).toEqualTypeOf<
  'light' | 'dark' | 'night' | 'system'
>()

// A value is a token, a keyword or shaped like CSS, and can be responsive or live.
const progress = storeOf(0)
css({
  color: 'primary.main',
  backgroundColor: 'rebeccapurple',
  borderColor: '#fff',
  fill: 'grey.100',
})
css({
  width: { sm: 'full', lg: '768px' },
  height: 'calc(1px + 2%)',
  minWidth: 0,
  maxWidth: raw('none'),
})
css({
  fontFamily: 'Inter, sans-serif',
  boxShadow: 'inset 0 0 2px red',
  margin: '0 auto',
  '--gap': 4,
})
css({
  _hover: { boxShadow: 'raised' },
  '& > p': { top: 'large' },
  '@container (min-width: 30em)': { display: 'grid' },
})
h.div({ css: { width: () => `${progress.current}%`, opacity: progress } })
styled('a', { padding: 'normal' })({ href: '/' }, 'Home')

// @ts-expect-error a misspelt token
css({ color: 'primary.mian' })
// @ts-expect-error a misspelt token in a responsive value
css({ padding: { md: 'smal' } })
// @ts-expect-error a misspelt token in a pair
css({ padding: 'small lagre' })
// @ts-expect-error a misspelt token in a nested style
css({ _hover: { boxShadow: 'rased' } })
// @ts-expect-error a token of another scale
css({ color: 'gutter' })
// @ts-expect-error a group is no token
css({ color: 'primary' })
// @ts-expect-error an unknown breakpoint
css({ width: { tablet: 'full' } })
// @ts-expect-error an unknown property
css({ colour: 'red' })
// @ts-expect-error an unknown token path
token('spacing.gutte')
// @ts-expect-error an unknown variant
button({ variant: 'gloww' }, 'Go')
// @ts-expect-error a single colour is no scheme
button({ color: 'important' }, 'Go')
// @ts-expect-error an unknown named style
css(currentTheme.current.styles.taser)
// @ts-expect-error an unknown scale
extendTheme(light, { colours: { font: 'red' } })
// @ts-expect-error a scheme cannot become one colour
extendTheme(light, { colors: { primary: 'red' } })
// @ts-expect-error styles are checked against their own theme, which lacks this token
extendTheme(light, { styles: { teaser: { color: 'important' } } })
// @ts-expect-error and so are component overrides
extendTheme(light, { components: { button: { variants: { glow: { boxShadow: 'glowng' } } } } })

const chip = defineRecipe({
  name: 'chip',
  parts: { dot: {} },
  sizes: { small: {} },
  variants: { flat: {} },
})
chip({ size: 'small', variant: 'flat' })('dot')
// @ts-expect-error an unknown part
chip()('dots')
// @ts-expect-error an unknown size
chip({ size: 'large' })
