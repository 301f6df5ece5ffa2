import { extendTheme, type Theme } from 'tinct-ui'
import { light } from './light.js'

/** All text reaches 7:1, and edges and the focus ring are heavier. */
export const highContrast: Theme = /* @__PURE__ */ extendTheme(light, {
  name: 'highContrast',
  colors: {
    primary: { main: '#1b2a99', highlightContrast: '#111c6e' },
    secondary: { main: '#561a88', highlightContrast: '#3f1065' },
    neutral: { main: '#14171f', highlightContrast: '#000000' },
    info: { main: '#023e62', highlightContrast: '#02314e' },
    success: { main: '#044526', highlightContrast: '#03371e' },
    warning: { main: '#5c3100', highlightContrast: '#482600' },
    danger: { main: '#7d0a19', highlightContrast: '#630713' },
    font: '#000000',
    fontMuted: '#343a49',
    background: '#ffffff',
    border: '#596173',
    borderStrong: '#181c26',
    focus: '#000000',
    backdrop: '#000000a6',
  },
  borderWidths: { normal: '2px', large: '3px', larger: '4px', huge: '5px' },
  opacities: { disabled: 0.6 },
  components: { button: { variants: { outline: { borderColor: 'scheme.main' } } } },
})
