import { extendTheme } from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'

const shape = {
  breakpoints: { md: '40em' },
  spacing: { gutter: '2.5rem' },
  radii: { normal: '10px' },
  styles: {
    teaser: {
      color: 'important',
      fontSize: 'smaller',
      fontWeight: 'semiBold',
      letterSpacing: 'huge',
      textTransform: 'uppercase',
    },
  },
  components: { button: { variants: { glow: { boxShadow: 'glowing', borderRadius: 'full' } } } },
} as const

export const brand = extendTheme(light, {
  ...shape,
  name: 'plum',
  colors: {
    primary: { main: '#6d28d9', highlight: '#f1eafe', highlightContrast: '#4c1d95' },
    important: '#be123c',
  },
})

const brandAtNight = extendTheme(dark, {
  ...shape,
  name: 'plum at night',
  colors: {
    primary: { main: '#c0a3ff', highlight: '#30204f', highlightContrast: '#dfd0ff' },
    important: '#ff9db1',
  },
})

export const themes = { light: brand, dark: brandAtNight }

declare module 'tinct-ui' {
  interface Register {
    theme: typeof brand
  }
}
