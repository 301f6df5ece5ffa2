import { createScope, inject, onCleanup } from 'tinct-ui'
import { defineService, replaceService, ServiceError, startServices } from 'tinct-ui/app'
import { beforeEach, expect, test } from 'vitest'
import { deferred, settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'

let log
beforeEach(() => void (log = []))

/** A service that logs its life, and whose value shows what it was given. */
function logged(name, needs = {}, ready = undefined) {
  return defineService(name, {
    needs,
    async start(given, { signal }) {
      log.push(`start ${name}`)
      onCleanup(() => log.push(`cleanup ${name}`))
      await ready?.(signal)
      return `${name}(${Object.values(given)})`
    },
    async stop() {
      await settled()
      log.push(`stop ${name}`)
    },
  })
}

test('each starts once, as soon as its needs are met', async () => {
  const slow = deferred()
  const config = logged('config', {}, () => slow.promise)
  const api = logged('api', { config })
  const clock = logged('clock')
  const app = logged('app', { api, config, clock })
  const starting = startServices([app, api])
  await settled()
  expect(log).toEqual(['start config', 'start clock'])

  slow.resolve()
  const services = await starting
  expect(log.slice(2)).toEqual(['start api', 'start app'])
  expect(services.get(app)).toBe('app(api(config()),config(),clock())')
  expect(services.provide(() => inject(api))).toBe('api(config())')
  expect(() => inject(api)).toThrow('The service "api" is not running here')
})

test('they stop with the scope, each before what it needs, and past a failure', async () => {
  const config = logged('config')
  const stuck = defineService('stuck', {
    needs: { config },
    start() {},
    stop: () => Promise.reject(new Error('Busy')),
  })
  const api = logged('api', { stuck })
  const scope = createScope()
  const services = await scope.run(() => startServices([api]))
  log = []
  scope.dispose()
  await expect.poll(() => log).toEqual(['stop api', 'cleanup api', 'stop config', 'cleanup config'])
  await services.stop()
  expect(log).toHaveLength(4)
  expect(takeErrorTexts()).toEqual(['The service "stuck" failed to stop: Busy'])
  expect(() => services.get(api)).toThrow('not running')
})

test('a failed start is named, and nothing is left running', async () => {
  const cause = new Error('Offline')
  const late = deferred()
  let signal
  const config = logged('config')
  const slow = logged('slow', {}, (given) => ((signal = given), late.promise))
  const api = logged('api', { config }, () => Promise.reject(cause))
  const error = await startServices([logged('app', { api, slow })]).catch((thrown) => thrown)

  expect(error).toBeInstanceOf(ServiceError)
  expect(error).toMatchObject({
    service: 'api',
    cause,
    message: 'The service "api" failed to start: Offline',
  })
  expect(log.slice(3)).toEqual(['cleanup api', 'cleanup slow', 'stop config', 'cleanup config'])
  expect(signal.aborted).toBe(true)
  late.resolve()
  await expect.poll(() => log.slice(7)).toEqual(['stop slow'])
})

test('a scope that ends while they start aborts the start', async () => {
  const hanging = logged('hanging', {}, () => deferred().promise)
  const scope = createScope()
  const starting = scope.run(() => startServices([logged('app', { hanging })]))
  await settled()
  scope.dispose()
  await expect(starting).rejects.toMatchObject({ name: 'AbortError' })
  expect(log).toEqual(['start hanging', 'cleanup hanging'])
})

test('a replacement serves all who need the service, and has needs of its own', async () => {
  const api = logged('api', { config: logged('config') })
  const app = logged('app', { api })
  const fake = replaceService(api, {
    needs: { clock: logged('clock') },
    start: ({ clock }) => `fake ${clock}`,
  })
  expect((await startServices([app], { replace: [fake] })).get(app)).toBe('app(fake clock())')
  expect(log).toEqual(['start clock', 'start app'])
})

test('a cycle and other faults are named before anything starts', async () => {
  const session = logged('session', () => ({ api }))
  const api = logged('api', { clock: logged('clock'), session })
  await expect(startServices([logged('app', { api })])).rejects.toThrow(
    'Services need each other: api → session → api.',
  )
  await expect(startServices([logged('app', { api: undefined })])).rejects.toThrow(
    '"app" needs something that is no service',
  )
  expect(() => defineService('api', {})).toThrow('("api") needs a function as its start')
  expect(log).toEqual([])
})
