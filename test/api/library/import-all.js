// Imports the modules that it is given, and fails if one of them does more than define things.
import { deepStrictEqual } from 'node:assert'
import { createHook } from 'node:async_hooks'

const effects = []
const BUILT_INS = [globalThis, Object.prototype, Array.prototype, String.prototype, Promise]
const builtIns = () => BUILT_INS.map((object) => Reflect.ownKeys(object))

for (const method of ['log', 'info', 'warn', 'error']) {
  console[method] = (text) => effects.push(`console.${method}: ${text}`)
}
// Loading a module needs files and promises, but none of these.
const STARTED = /Timeout|Immediate|TCP|UDP|GETADDRINFO|WORKER|MESSAGEPORT|PROCESS/
createHook({ init: (_, type) => void (STARTED.test(type) && effects.push(type)) }).enable()

for (const name of process.argv.slice(2)) {
  const before = builtIns()
  await import(name)
  deepStrictEqual({ name, effects, builtIns: builtIns() }, { name, effects: [], builtIns: before })
}
