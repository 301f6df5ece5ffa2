import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { checkPages } from '../../scripts/doc-samples-check.js'

const fence = (language, ...lines) => ['```' + language, ...lines, '```'].join('\n')

const SOUND = [
  '# A sound page',
  '[Up](#a-sound-page), [out](https://example.com), `npm run check:docs`',
  fence('ts', 'const count = storeOf(0)'),
  fence('ts', "button({ variant: 'outline' }, count, person.at('name'))"),
  fence('js', 'const twice = (number) => number * 2'),
  fence('sh', 'npm run -s build'),
  fence('json', '{ "private": true }'),
].join('\n\n')

/** By name: a piece of a page, the line in it that is wrong, and what is said of that. */
const FAULTY = {
  'a wrong prop': [fence('ts', 'const a = 1', "button({ varient: 'ghost' })"), 3, 'overload'],
  'a wrong token': [fence('ts', "css({ color: 'primry.main' })"), 2, 'primry.main'],
  'a wrong prop in JavaScript': [fence('js', "avatar({ shape: 'oval' })"), 2, 'oval'],
  'a wrong use of a sample above': [fence('ts', 'a.trim()'), 2, 'trim'],
  'a name that nothing declares': [fence('ts', 'save()'), 2, "Cannot find name 'save'"],
  'a name that only window has': [fence('ts', 'h.p(status)'), 2, 'Nothing declares "status"'],
  'a forgotten import': [fence('ts', "import { h } from 'tinct-ui'", 'h.p(badge())'), 3, 'badge'],
  'the type any': [fence('ts', 'const b: any = 1'), 2, 'any hides faults'],
  'a silenced compiler': [fence('ts', '// @ts-' + 'ignore', 'c()'), 2, 'hides faults'],
  'a sample in a list': ['- Item\n\n  ```ts\n  d()\n  ```', 4, "Cannot find name 'd'"],
  'a sample with no language': [fence('', 'button()'), 2, 'Mark the sample'],
  'a script in a page': [fence('html', '<script type="module">', 'e()', '</script>'), 3, "'e'"],
  'broken markup': [fence('html', '<p>', '</div>'), 3, 'div'],
  'broken JSON': [fence('json', '{ a: 1 }'), 2, 'JSON'],
  'a broken command': [fence('sh', "echo 'a"), 2, /quote|EOF/],
  'an unknown script': [fence('sh', 'npm ci', 'npm run nothing'), 3, 'no script "nothing"'],
  'a link to no file': ['Text\n[link](gone.md)', 2, 'leads to no file'],
  'a link to no heading': ['| A |\n| - |\n| [link](views.md#gone) |', 3, 'leads to no heading'],
}

const folder = mkdtempSync(join(tmpdir(), 'tinct-docs-'))
// The sound page has the name of a real one, and so its context.
const [sound, faulty] = ['views.md', 'faulty.md'].map((name) => join(folder, name))
const pieces = Object.values(FAULTY).map(([piece]) => `${piece}\n\n`)
let faults

beforeAll(async () => {
  writeFileSync(sound, SOUND)
  writeFileSync(faulty, pieces.join(''))
  faults = (await checkPages([sound, faulty])).faults
  return () => rmSync(folder, { recursive: true })
})

test('a sound page has no fault', () => {
  expect(faults.filter((fault) => !fault.startsWith(faulty))).toEqual([])
})

test.each(Object.keys(FAULTY).map((name, index) => [name, index]))(
  '%s is reported by page and line',
  (name, index) => {
    const [, line, text] = FAULTY[name]
    const linesAbove = pieces.slice(0, index).join('').split('\n').length - 1
    const place = `${faulty}:${linesAbove + line}: `
    expect(faults.filter((fault) => fault.startsWith(place)).join('\n')).toMatch(text)
  },
)
