import { resolve } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { programOf, storyFiles } from '../../.storybook/docs/program.js'
import { fillSnippet, formatSnippet } from '../../.storybook/docs/snippet.js'
import { readStoryFile } from '../../.storybook/docs/story-file.js'

const fixture = resolve('test/catalogue/fixtures/picker.stories.ts')
const files = storyFiles()

let program

beforeAll(() => {
  program = programOf([fixture, ...files])
})

/** The snippet of a story of the fixture, after its controls have made some changes. */
function snippet(story, changes = {}) {
  const template = readStoryFile(program, fixture).snippets.get(story)
  const initial = Object.fromEntries(Object.keys(template.argSources).map((name) => [name, name]))
  return formatSnippet(fillSnippet(template, { ...initial, ...changes }, initial))
}

test('a snippet has the imports and helpers that it uses, and nothing of Storybook', async () => {
  expect(await snippet('Whole')).toBe(`import * as icons from 'lucide'
import { button, mount } from 'tinct-ui'

const prefix = 'Item'

const name = (index: number) => \`\${prefix} \${index}\`

mount(document.body, () => button({ size: 'small', icon: icons.Plus }, name(1)))`)
})

test('it follows the controls: changed, added and cleared', async () => {
  const changes = { size: 'large', title: `"it's"`, icon: undefined }
  expect(await snippet('Whole', changes)).toContain(`button({ size: 'large', title: '"it\\'s"' },`)
})

test.each([
  ['Spread', "button({ size: 'small', variant: 'link' }, String('small'))"],
  ['Inherited', "button({ size: 'small', variant: 'link', color: 'info' }, String('small'))"],
  ['Named', "const label = 'Go'\n\nmount(document.body, () => button({ size: 'small' }, label))"],
  [
    'Shadowed',
    "button({ size: 'small' }, 'args'),\n  ['a'].map((args, unused) => h.p(args, unused))",
  ],
  ['WithoutRender', "mount(document.body, () => picker({ items: ['a'] }))"],
])('the args of the story %s are put in place', async (story, expected) => {
  const text = await snippet(story)
  expect(text).toContain(expected)
  expect(text).not.toContain('no story reads this')
})

test('the snippet of every story compiles on its own', { timeout: 180_000 }, async () => {
  const texts = new Map()
  for (const file of files) {
    const { snippets } = readStoryFile(program, file)
    const stories = program.getSourceFile(file).text.match(/(?<=^export const )\w+/gm)
    expect([...snippets.keys()], file).toEqual(stories)
    for (const [story, template] of snippets) {
      const text = await formatSnippet(fillSnippet(template, {}, {}))
      expect(text, `${story} in ${file}`).not.toMatch(/from '(\.|@?storybook)/)
      texts.set(file.replace('stories.ts', `${story}.snippet.ts`), text)
    }
  }

  // As in a Vite app, which can import the address of a file.
  const compiled = programOf([resolve('node_modules/vite/client.d.ts'), ...texts.keys()], texts)
  const errors = [...texts.keys()]
    .flatMap((path) => compiled.getSemanticDiagnostics(compiled.getSourceFile(path)))
    .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost({})))
  expect(texts.size).toBeGreaterThan(files.length)
  expect(errors).toEqual([])
})
