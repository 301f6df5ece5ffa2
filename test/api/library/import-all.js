// Imports the modules that it is given, and fails if one of them does more than define things.
import { createHook } from 'node:async_hooks'

const effects = []
const BUILT_INS = [globalThis, Object.prototype, Array.prototype, String.prototype, Promise]
const builtInNames = () => BUILT_INS.flatMap((object) => Reflect.ownKeys(object))

for (const method of ['log', 'info', 'warn', 'error']) {
  console[method] = (text) => effects.push(`prints "${text}"`)
}

// Loading a module needs files and promises, but none of these.
const STARTED = /Timeout|Immediate|TCP|UDP|GETADDRINFO|WORKER|MESSAGEPORT|PROCESS/
createHook({
  init(_, type) {
    if (STARTED.test(type)) effects.push(`starts a ${type}`)
  },
}).enable()

for (const name of process.argv.slice(2)) {
  const before = new Set(builtInNames())
  await import(name)
  const added = builtInNames().filter((key) => !before.has(key))
  effects.push(...added.map((key) => `adds the global or built-in ${String(key)}`))
  if (effects.length > 0) throw new Error(`Importing ${name} ${effects.join(', and ')}.`)
}
