import { defaultTheme, extendTheme, type Theme } from 'tinct-ui'

/** The default look: cool greys and one blue accent. */
export const light: Theme = /* @__PURE__ */ extendTheme(defaultTheme, { name: 'light' })
