import { resolve } from 'node:path'
import { themeChoiceScript, themeToCss } from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'
import { defineConfig } from 'vite'
import { createApi } from './server/api.ts'
import { NONCE_MARK, strictPage } from './server/strict-page.ts'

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

/** The build is served under a content security policy. */
const policy = {
  name: 'policy',
  configurePreviewServer({ config, middlewares }) {
    middlewares.use(strictPage(resolve(config.root, config.build.outDir)))
  },
}

export default defineConfig({
  plugins: [api, themedHead, policy],
  html: { cspNonce: NONCE_MARK },
})
