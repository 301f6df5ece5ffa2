// Runs the catalogue for a script or a test, apart from any other that is running.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const HOST = '127.0.0.1'
const START_TIMEOUT = 180_000

async function freePort() {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Two servers that share a cache replace each other's bundled dependencies. */
function ownCache() {
  const caches = join(root, 'node_modules/.cache')
  mkdirSync(caches, { recursive: true })
  return mkdtempSync(join(caches, 'catalogue-'))
}

function answers(url) {
  return fetch(`${url}/index.json`).then(
    () => true,
    () => false,
  )
}

/**
 * Starts Storybook on a free loopback port. Resolves to its `url`, and a way to `stop` it. It starts
 * sooner with `storiesOnly`, which leaves out the sidebar, the props tables and the snippets.
 * `checkout` is the folder of another version of the project to show.
 */
export async function startCatalogue({ storiesOnly = false, checkout = root } = {}) {
  const port = await freePort()
  const url = `http://${HOST}:${port}`
  const cache = ownCache()
  const cli = join(root, 'node_modules/storybook/dist/bin/dispatcher.js')
  const flags = `--ci --quiet --no-version-updates --exact-port --host ${HOST} --port ${port}`
  const args = [cli, 'dev', ...flags.split(' '), ...(storiesOnly ? ['--preview-only'] : [])]
  const server = spawn(process.execPath, args, {
    cwd: checkout,
    // Under Vitest's variables, Storybook would set itself up for running stories as tests.
    env: {
      ...process.env,
      VITEST: '',
      NODE_ENV: '',
      CACHE_DIR: cache,
      CATALOGUE_FROZEN: '1',
      CATALOGUE_STORIES_ONLY: storiesOnly ? '1' : '',
    },
  })
  let log = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text))

  function stop() {
    process.off('exit', stop)
    server.kill('SIGKILL')
    rmSync(cache, { recursive: true, force: true, maxRetries: 5 })
  }
  process.on('exit', stop)

  const deadline = Date.now() + START_TIMEOUT
  while (!(await answers(url))) {
    if (server.exitCode !== null || Date.now() > deadline) {
      stop()
      throw new Error(`The catalogue did not start.\n${log}`)
    }
    await sleep(200)
  }
  return { url, stop }
}
