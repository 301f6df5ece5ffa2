// Checks the code samples and the links of README.md and docs/, and lists faults by page and line.
import { readdirSync } from 'node:fs'
import { checkPages } from './doc-samples-check.js'

const manual = readdirSync('docs').filter((file) => file.endsWith('.md'))
const { faults, samples, links } = await checkPages([
  'README.md',
  ...manual.map((file) => `docs/${file}`),
])

if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
} else {
  console.log(`${samples} samples and ${links} links on ${manual.length + 1} pages are sound.`)
}
