import { themeChoiceScript, themeToCss } from 'tinct-ui'
import { defineConfig } from 'vite'
import { themes } from './src/theme.ts'

/** Puts the theme into the HTML, so that the page has its colours before the app has loaded. */
const firstPaint = {
  name: 'first-paint',
  transformIndexHtml: () => [
    { tag: 'script', injectTo: 'head', children: themeChoiceScript() },
    { tag: 'style', injectTo: 'head', children: themeToCss(themes) },
  ],
}

export default defineConfig({ plugins: [firstPaint] })
