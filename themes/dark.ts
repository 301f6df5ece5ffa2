import { extendTheme, type Theme } from 'tinct-ui'
import { light } from './light.js'

/** Surfaces grow lighter as they rise, and accents are soft enough to read as text. */
export const dark: Theme = /* @__PURE__ */ extendTheme(light, {
  name: 'dark',
  colorScheme: 'dark',
  colors: {
    primary: {
      main: '#93a5ff',
      mainContrast: '#0d1338',
      highlight: '#212953',
      highlightContrast: '#c5cfff',
    },
    secondary: {
      main: '#cd9ef7',
      mainContrast: '#260c3d',
      highlight: '#37224d',
      highlightContrast: '#e4cafb',
    },
    neutral: {
      main: '#ced3df',
      mainContrast: '#14171f',
      highlight: '#2b303d',
      highlightContrast: '#e6e9f0',
    },
    info: {
      main: '#66bdf2',
      mainContrast: '#04202f',
      highlight: '#13334a',
      highlightContrast: '#b0defa',
    },
    success: {
      main: '#5ccc92',
      mainContrast: '#052414',
      highlight: '#143828',
      highlightContrast: '#a5e8c3',
    },
    warning: {
      main: '#eeb556',
      mainContrast: '#2c1a01',
      highlight: '#402e11',
      highlightContrast: '#f8d9a0',
    },
    danger: {
      main: '#ff8f98',
      mainContrast: '#39070d',
      highlight: '#4a1f27',
      highlightContrast: '#ffc4c9',
    },
    font: '#eceef4',
    fontMuted: '#a3aabb',
    background: '#0f1218',
    surface: '#171a23',
    surfaceRaised: '#1e222d',
    surfaceMuted: '#242935',
    border: '#2f3543',
    borderStrong: '#6b7386',
    backdrop: '#030407a6',
  },
  shadows: {
    flat: '0 1px 2px #00000066',
    raised: '0 1px 2px #00000066, 0 4px 12px -2px #00000073',
    raisedFurther: '0 2px 4px #00000059, 0 12px 28px -6px #00000099',
    top: '0 4px 10px #00000066, 0 28px 64px -12px #000000cc',
    lowered: 'inset 0 1px 3px #00000099',
  },
})
