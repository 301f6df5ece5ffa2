import { extendTheme, type Theme } from 'tinct-ui'
import { light } from './light.js'

/** Text about a quarter larger, in controls that have grown with it. */
export const largeFonts: Theme = /* @__PURE__ */ extendTheme(light, {
  name: 'largeFonts',
  fontSizes: {
    tiny: '0.9375rem',
    smaller: '1rem',
    small: '1.125rem',
    normal: '1.25rem',
    large: '1.4375rem',
    larger: '1.75rem',
    huge: '2.125rem',
    giant: '2.75rem',
    full: '3.5rem',
  },
  sizes: { control: { small: '2.5rem', normal: '3rem', large: '3.5rem' } },
})
