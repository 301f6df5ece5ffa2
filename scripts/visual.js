// Shoots the stories of the working tree and of a git ref in one browser, and reports differences.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { launchOptions } from './browser.js'
import { startCatalogue } from './catalogue-server.js'
import {
  listIds,
  matching,
  readOptions,
  runScript,
  shoot,
  SHOT_OPTIONS,
  shotContext,
} from './story-shots.js'
import { compareStory, describeFinding, writeReport } from './visual-report.js'

const USAGE = `Usage: npm run visual -- [options] [part of a story id…]
  --ref HEAD            the branch, tag or commit to compare with
${SHOT_OPTIONS}`

const root = fileURLToPath(new URL('..', import.meta.url))

function git(args, env) {
  const options = { cwd: root, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' }
  return execFileSync('git', args, options).trim()
}

function commitOf(ref) {
  try {
    return git(['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`])
  } catch (cause) {
    throw new Error(`git knows no commit "${ref}" here.`, { cause })
  }
}

/** A commit's files in a temporary folder, with our packages. The repository is not touched. */
function checkOut(commit) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tinct-visual-')))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  const checkout = join(folder, 'tree')
  const ownIndex = { GIT_INDEX_FILE: join(folder, 'index') }
  git(['read-tree', commit], ownIndex)
  git(['checkout-index', '--all', `--prefix=${checkout}/`], ownIndex)
  symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction')
  return checkout
}

/** One version's stories: their `ids`, and `shots` of one, or its error. */
async function versionAt({ url }, browser, options) {
  const ids = await listIds(url)
  const page = await (await shotContext(browser)).newPage()
  const shots = (id) =>
    ids.includes(id) ? shoot(page, url, id, options).catch((error) => error) : undefined
  return { ids, shots }
}

async function compareAll(versions, ids) {
  const compare = async (id) =>
    compareStory(id, ...(await Promise.all(versions.map(({ shots }) => shots(id)))))
  const findings = []
  for (const id of ids) {
    // A real change shows twice. A story that was caught in mid-step does not.
    const found = (await compare(id)).length > 0 ? await compare(id) : []
    for (const finding of found) console.log(describeFinding(finding))
    findings.push(...found)
  }
  return findings
}

async function main() {
  const options = readOptions({ ref: { type: 'string', default: 'HEAD' } })
  if (options.help) return console.log(USAGE)
  const checkouts = [checkOut(commitOf(options.ref)), root]
  const servers = []
  const browser = await chromium.launch(await launchOptions())
  try {
    for (const checkout of checkouts) {
      servers.push(await startCatalogue({ storiesOnly: true, checkout }))
    }
    const versions = await Promise.all(servers.map((server) => versionAt(server, browser, options)))
    const ids = matching([...new Set(versions.flatMap((version) => version.ids))], options.filters)
    const findings = await compareAll(versions, ids)

    const changed = new Set(findings.map(({ id }) => id)).size
    const summary = `${changed} of ${ids.length} stories differ from ${options.ref}`
    const page = writeReport(join(root, 'screenshots/visual'), summary, findings)
    console.log(`${summary}: ${relative('.', page)}`)
    if (changed > 0) process.exitCode = 1
  } finally {
    for (const server of servers) server.stop()
    await browser.close()
  }
}

await runScript(main, USAGE)
