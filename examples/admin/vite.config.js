import { themeChoiceScript, themeToCss } from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'
import { defineConfig } from 'vite'
import { createApi } from './server/api.ts'

const serveApi = (server) => void server.middlewares.use('/api', createApi())

const api = { name: 'api', configureServer: serveApi, configurePreviewServer: serveApi }

/** The page has its colours before the app has loaded. */
const themedHead = {
  name: 'themed-head',
  transformIndexHtml: (html) =>
    html.replace(
      '</head>',
      () =>
        `<script>${themeChoiceScript()}</script><style>${themeToCss({ light, dark })}</style></head>`,
    ),
}

export default defineConfig({ plugins: [api, themedHead] })
