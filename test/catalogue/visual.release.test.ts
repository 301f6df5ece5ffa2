import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { compareStory, describeFinding, writeReport } from '../../scripts/visual-report.js'
import { useBrowser } from '../support/site.js'

const newPage = useBrowser()

async function shotsOf(page, style = '') {
  await page.setContent(
    `<p style="width:80px;height:40px;border-radius:8px;background:teal;${style}">`,
  )
  return [{ name: 'light-1280', png: await page.locator('p').screenshot() }]
}

function runScript(name, ...args) {
  const script = join(import.meta.dirname, '../../scripts', name)
  const env = { ...process.env, CHROMATIC_PROJECT_TOKEN: '' }
  return spawnSync(process.execPath, [script, ...args], { env, encoding: 'utf8' })
}

test('a radius, a size or a shade that changes a little is found, and no change is not', async () => {
  const page = await newPage()
  const before = await shotsOf(page)
  expect(compareStory('box', before, await shotsOf(page))).toEqual([])
  for (const style of ['border-radius:7px', 'height:41px', 'background:#007878']) {
    const found = compareStory('box', before, await shotsOf(page, style))
    expect(found.map(describeFinding)).toEqual([
      expect.stringMatching(/^box \(light-1280\) differs in \d+ pixels$/),
    ])
  }
})

test('the page shows changed, new, removed and failing stories', async () => {
  const page = await newPage()
  const [round, square] = [await shotsOf(page), await shotsOf(page, 'border-radius:0')]
  const folder = mkdtempSync(join(tmpdir(), 'tinct-report-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const findings = [
    compareStory('changed', round, square),
    compareStory('added', undefined, round),
    compareStory('gone', round, undefined),
    compareStory('broken', round, new Error('<img src=x> is missing')),
  ].flat()

  await page.goto(pathToFileURL(writeReport(folder, '4 differ', findings)).href)
  expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
    expect.stringContaining('changed (light-1280) differs'),
    'added (light-1280) is new',
    'gone (light-1280) was removed',
    'broken fails: <img src=x> is missing',
  ])
  const widths = (images) => images.map((image) => image.naturalWidth)
  await expect.poll(() => page.getByRole('img').evaluateAll(widths)).toEqual([80, 80, 80, 80, 80])
})

test('visual names a ref that does not exist', () => {
  const { status, stderr } = runScript('visual.js', '--ref', 'no-such-branch')
  expect(stderr).toContain('git knows no commit "no-such-branch"')
  expect(status).toBe(1)
})

test('chromatic without a token says so, and is no failure', () => {
  const { status, stdout } = runScript('chromatic.js')
  expect(stdout).toContain('CHROMATIC_PROJECT_TOKEN is not set')
  expect(status).toBe(0)
})
