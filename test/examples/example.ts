// Builds an example against the kit's source, and serves it as `vite preview` does.
import axe from 'axe-core'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, mergeConfig, preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import viteConfig from '../../vite.config.js'
import { useBrowser } from '../support/site.js'

/** Gives `serve()`, which starts a server of its own for one test, and `open()`, which adds a page. */
export function useExample(name, ownConfig = {}) {
  const newPage = useBrowser()
  let config

  beforeAll(async () => {
    config = mergeConfig(mergeConfig(viteConfig, ownConfig), {
      root: join(import.meta.dirname, '../../examples', name),
      configFile: false,
      logLevel: 'error',
      build: { outDir: await mkdtemp(join(tmpdir(), 'tinct-example-')) },
      preview: { host: '127.0.0.1', port: 0 },
    })
    await build(config)
  })
  afterAll(() => rm(config.build.outDir, { recursive: true }))

  async function serve() {
    const server = await preview(config)
    const { httpServer } = server
    const { port } = httpServer.address()
    onTestFinished(() => server.close())
    return {
      origin: `http://127.0.0.1:${port}`,
      async stop() {
        const closed = new Promise((resolve) => httpServer.close(resolve))
        httpServer.closeAllConnections()
        await closed
      },
      start: () => new Promise((resolve) => httpServer.listen(port, '127.0.0.1', resolve)),
    }
  }

  /** `errors` are the page's uncaught ones. Any that a test leaves there fail it. */
  async function open(path = '/', options = {}) {
    const server = await serve()
    const page = await newPage({ media: { reducedMotion: 'reduce' }, locale: 'en-US', ...options })
    page.setDefaultTimeout(15_000)
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    onTestFinished(() => expect(errors).toEqual([]))
    await page.goto(server.origin + path)
    return { page, server, errors }
  }

  return { serve, open }
}

/** Fails if axe finds a violation anywhere in a page. */
export async function expectAccessiblePage(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const violations = await page.evaluate(async () => {
    const ending = document
      .getAnimations()
      .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
    await Promise.allSettled(ending.map(({ finished }) => finished))
    return (await window.axe.run({ resultTypes: ['violations'] })).violations
  })
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  )
}
