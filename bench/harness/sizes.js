import { BUDGETS, bundleApp } from '../../scripts/size.js'
import { markdownTable } from './report.js'

/** The size of each app that has a budget. */
export async function sizeTable() {
  const rows = []
  for (const { name, source, limit } of Object.values(BUDGETS)) {
    const { code, gzipped } = await bundleApp(source)
    const bytes = [Buffer.byteLength(code), gzipped, limit].map((size) => size.toLocaleString('en'))
    rows.push([name, ...bytes, gzipped <= limit ? 'met' : 'missed'])
  }
  return `### Sizes\n\n${markdownTable(['Bytes', 'Minified', 'Gzipped', 'Budget', 'Result'], rows)}`
}
