import { defaultTheme, type Theme } from 'tinct-ui'

/** The default look: cool greys and one blue accent. */
export const light: Theme = /* @__PURE__ */ Object.assign({}, defaultTheme, { name: 'light' })
