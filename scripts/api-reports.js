// The reports in api/, one for each entry point.
import { Extractor } from '@microsoft/api-extractor'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extractorConfig } from './api-package.js'

const ACCEPT = 'If that is meant, run `npm run api` to accept it, and commit api/.'

const reportName = (entry) => `${entry.name.replaceAll('/', '.')}.api.md`

function settingsFor(entry, reportFolder, reportTempFolder) {
  return {
    apiReport: {
      enabled: true,
      reportFileName: reportName(entry),
      reportFolder,
      reportTempFolder,
      // Users depend on the types behind an export too. Those of a locale are in the main report.
      includeForgottenExports: !entry.fromPattern,
    },
    // The rules are in api-rules.js.
    messages: {
      extractorMessageReporting: { default: { logLevel: 'none', addToApiReportFile: false } },
    },
  }
}

/** Compares an entry point with its report, or with `accept` writes the report. */
function extract({ root, compilerState }, entry, settings, accept) {
  let difference = 'It has no report yet.'
  const { apiReportChanged } = Extractor.invoke(extractorConfig(root, entry, settings), {
    compilerState,
    localBuild: accept,
    printApiReportDiff: true,
    messageCallback(message) {
      if (message.messageId === 'console-api-report-diff') difference = message.text
      message.handled = message.logLevel !== 'error'
    },
  })
  if (accept || !apiReportChanged) return []
  return [`The API of ${entry.name} has changed. ${difference}\n${ACCEPT}`]
}

/** Lists the differences between the package and its reports. With `accept`, it ends them instead. */
export function compareReports(built, { accept }) {
  const folder = join(built.root, 'api')
  const scratch = mkdtempSync(join(tmpdir(), 'tinct-api-'))
  mkdirSync(folder, { recursive: true })
  try {
    const faults = built.entries.flatMap((entry) =>
      extract(built, entry, settingsFor(entry, folder, scratch), accept),
    )
    const expected = built.entries.map(reportName)
    for (const name of readdirSync(folder)) {
      if (!name.endsWith('.api.md') || expected.includes(name)) continue
      if (accept) rmSync(join(folder, name))
      else faults.push(`The entry point of api/${name} is gone.\n${ACCEPT}`)
    }
    return faults
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
