// Runs the benchmarks and prints Markdown tables.
// Usage: npm run bench -- [suite…] [--rounds n] [--only contender] [--cpu] [--profile] [--source]
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { launchOptions } from '../scripts/browser.js'
import { buildContender } from './harness/build.js'
import { cpuClockOf } from './harness/cpu-clock.js'
import { measure, openContender } from './harness/measure.js'
import { profile } from './harness/profile.js'
import { figuresReport, suiteReport } from './harness/report.js'
import { serve } from './harness/serve.js'
import { sizeTable } from './harness/sizes.js'

const suitesFolder = join(import.meta.dirname, 'suites')

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string' },
    only: { type: 'string', multiple: true },
    cpu: { type: 'boolean' },
    profile: { type: 'boolean' },
    source: { type: 'boolean' },
  },
})

function refuseUnknown(kind, names, known) {
  const unknown = names.find((name) => !known.includes(name))
  if (unknown) throw new Error(`There is no ${kind} "${unknown}". There are: ${known.join(', ')}.`)
}

async function runSuite(browser, name) {
  const folder = join(suitesFolder, name)
  const { default: suite } = await import(pathToFileURL(join(folder, 'suite.js')))
  const rounds = Number(options.rounds ?? suite.rounds)
  const names = options.only ?? Object.keys(suite.contenders)
  refuseUnknown('contender', names, Object.keys(suite.contenders))

  const servers = []
  const contenders = []
  try {
    for (const contender of names) {
      console.error(`${name}: building ${contender}`)
      const server = await serve(await buildContender(folder, suite.contenders[contender], options))
      servers.push(server)
      contenders.push(await openContender(browser, contender, server.address))
    }
    console.error(`${name}: measuring`)
    const cpuClock = options.cpu ? cpuClockOf(browser) : undefined
    const samples = await measure(contenders, { warmUps: suite.warmUps, rounds, cpuClock })
    console.log(`\n${suiteReport(suite, samples, rounds)}`)
    const figures = []
    for (const { name, call } of contenders) figures.push([name, await call('figures')])
    if (figures[0][1]) console.log(`\n${figuresReport(figures)}`)
    if (options.profile) console.log(`\n${await profile(contenders[0], rounds)}`)
  } finally {
    for (const { page } of contenders) await page.close()
    for (const server of servers) server.close()
  }
}

const known = [...readdirSync(suitesFolder), 'sizes']
refuseUnknown('suite', positionals, known)
if (options.rounds !== undefined && !/^[1-9]\d*$/.test(options.rounds)) {
  throw new Error(`--rounds takes a whole number above 0, but got "${options.rounds}".`)
}

const browser = await chromium.launch({
  ...(await launchOptions()),
  args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'],
})
try {
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}`
  console.log(
    `Chromium ${browser.version()} on ${machine}. ${options.cpu ? 'CPU' : 'Elapsed'} time.`,
  )
  for (const name of positionals.length > 0 ? positionals : known) {
    if (name === 'sizes') console.log(`\n${await sizeTable()}`)
    else await runSuite(browser, name)
  }
} finally {
  await browser.close()
}
