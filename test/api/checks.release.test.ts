import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { entryPoints, loadPackage } from '../../scripts/api-package.js'
import { compareReports } from '../../scripts/api-reports.js'
import { breaches } from '../../scripts/api-rules.js'

/** A package that breaks each rule, beside declarations that keep it. */
const FILES = {
  'package.json': JSON.stringify({
    name: 'kit',
    version: '1.0.0',
    type: 'module',
    exports: {
      '.': { types: './dist/index.d.ts' },
      './locales/*': { types: './dist/locales/*.d.ts' },
      './package.json': './package.json',
    },
    dependencies: { shipped: '1' },
  }),
  'node_modules/shipped/package.json': '{ "name": "shipped" }',
  'node_modules/shipped/index.d.ts': 'export type Shipped = string',
  'node_modules/@types/paint/package.json': '{ "name": "@types/paint" }',
  'node_modules/@types/paint/index.d.ts': 'export type Paint = string',
  'dist/locales/de.d.ts': '/** German. */ declare const de: string; export default de',
  'dist/index.d.ts': `export { type Props, bare, draw, loose, measure } from './parts.js'`,
  'dist/parts.d.ts': `
    import type { Paint } from 'paint'
    import type { Shipped } from 'shipped'
    interface Base { inherited: Units['px'] }
    interface Units { px: number }
    interface Size {
      /** In pixels. */ width: number
    }
    type Anything = readonly any[]
    /** What to draw. */
    export interface Props extends Base {
      kind: 'dot'
      colour: Paint
      /** Its text. */ label: Shipped
      /** Fills it. */ filled?: boolean
      /** Shades it. @default false */ shaded?: boolean
    }
    /** Draws. */ export declare function draw(props: Props): void
    export declare function bare(): void
    /** Takes all. */ export declare function loose(values: Anything): void
    /** Measures. */ export declare function measure(): Promise<Size | undefined>
    export declare function internal(value: any): Missing`,
}

let root: string
let built: ReturnType<typeof loadPackage>

beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), 'tinct-api-test-'))
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  built = loadPackage(root)
})
afterAll(() => rmSync(root, { recursive: true }))

test('each broken rule is named, and nothing else', () => {
  expect(breaches(built).map((fault) => fault.replace(/^dist.parts\.d\.ts:? /, ''))).toEqual([
    "does not compile: Cannot find name 'Missing'.",
    'An import needs @types/paint, which is not a dependency.',
    'Anything has `any` in its type. Use `unknown` or a type parameter.',
    'Base.inherited has no doc comment.',
    'Props.colour has no doc comment.',
    'Props.filled does not say what its default is.',
    'bare has no doc comment.',
    'measure needs the type Size, which no entry point exports.',
  ])
})

test('an entry point without types is refused, and not skipped', () => {
  const exports = { './extra': './dist/extra.js' }
  expect(() => entryPoints(root, { name: 'kit', exports })).toThrow('"./extra"')
})

describe('the reports', () => {
  const path = (name: string) => join(root, 'api', name)
  const check = () => compareReports(built, { accept: false })
  const accept = () => compareReports(built, { accept: true })

  test('are asked for, one for each entry point, and match once accepted', () => {
    rmSync(path(''), { recursive: true, force: true })
    expect(check()).toEqual([
      expect.stringMatching(/API of kit has changed. It has no report yet/),
      expect.stringMatching(/API of kit\/locales\/de has changed/),
    ])
    expect([accept(), check()]).toEqual([[], []])
    expect(readdirSync(path(''))).toEqual(['kit.api.md', 'kit.locales.de.api.md'])
  })

  test('show a change of a type that is not exported, and say how to accept it', () => {
    accept()
    const before = readFileSync(path('kit.api.md'), 'utf8').replace('px: number', 'px: string')
    writeFileSync(path('kit.api.md'), before)
    expect(check()).toEqual([
      expect.stringMatching(/-\s+px: string.*\+\s+px: number.*npm run api/s),
    ])
    expect(readFileSync(path('kit.api.md'), 'utf8')).toBe(before)
  })

  test('notice an entry point that is gone', () => {
    accept()
    writeFileSync(path('kit.old.api.md'), '')
    expect(check()).toEqual([expect.stringContaining('api/kit.old.api.md is gone')])
    accept()
    expect(readdirSync(path(''))).not.toContain('kit.old.api.md')
  })
})
