import { basename } from 'node:path'
import { localStorageQuery, persistedStore } from 'tinct-ui/data'
import { expect, test } from 'vitest'
import { bundleApp } from '../../scripts/size.js'
import { takeErrors } from '../support/errors.js'

test('an app that imports only http bundles nothing else', { timeout: 120_000 }, async () => {
  const app = await bundleApp(`import { http } from 'tinct-ui/data'; http('/api').get('people')`)
  const client = ['client.ts', 'exchange.ts', 'http-error.ts', 'json.ts', 'url.ts']
  const ofCore = ['check.ts', 'kinds.ts', 'longest-delay.ts', 'thenable.ts']
  const files = ['app.js', ...client, ...ofCore].sort()
  expect(app.modules.map((path) => basename(path)).sort()).toEqual(files)
  expect(app.gzipped).toBeLessThanOrEqual(3000)
})

test('without storage, as on a server, a persisted store says so and works', () => {
  const count = persistedStore(1, { key: 'count' })
  count.set(2)
  expect([count.current, takeErrors()]).toMatchObject([2, [{ kind: 'blocked' }]])
})

test.each([
  [{ prefix: '' }, 'key or prefix'],
  [{ prefix: 'a', version: 1.5 }, 'whole number'],
  [{ prefix: 'a', migrations: { 2: String } }, 'migration 2 would never run in version 1'],
  [{ prefix: 'a', version: 2, migrations: { 1: String } }, 'migration 1 would never run'],
])('the options %j are refused', (options, text) => {
  expect(() => localStorageQuery({ id: String }, options)).toThrow(text)
})
