// Checks the built package in the current folder against the rules of its API and the reports in
// api/. With --accept, it writes the reports instead of comparing them.
import { parseArgs } from 'node:util'
import { loadPackage } from './api-package.js'
import { compareReports } from './api-reports.js'
import { breaches } from './api-rules.js'

const { values } = parseArgs({ options: { accept: { type: 'boolean', default: false } } })
const built = loadPackage(process.cwd())
const faults = [...breaches(built), ...compareReports(built, values)]

if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
} else {
  const outcome = values.accept ? 'are written to' : 'match those in'
  console.log(`The reports of ${built.entries.length} entry points ${outcome} api/.`)
}
