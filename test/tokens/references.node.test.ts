import { readDesignTokens } from 'tinct-ui/tokens'
import { describe, expect, test } from 'vitest'

const token = ($value, $type) => ({ $value, $type })
const blue = token({ colorSpace: 'srgb', components: [0, 0.2, 1] }, 'color')
const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, make(index)]))

function tokensOf(...files) {
  const { tokens, problems } = readDesignTokens(files)
  expect(problems).toEqual([])
  return tokens
}

function problemsOf(...files) {
  return readDesignTokens(files).problems.map(({ path, message }) => `${path}: ${message}`)
}

describe('types', () => {
  test("come from the token, then its alias's target, then the nearest group", () => {
    const inner = { gap: token(4), count: token(4, 'number'), ink: token('{blue}') }
    expect(tokensOf({ blue, size: { $type: 'dimension', inner } })).toEqual({
      blue: '#0033ff',
      'size.inner.gap': '4px',
      'size.inner.count': '4',
      'size.inner.ink': '#0033ff',
    })
  })

  test("reach a later file's tokens, and a later type leaves earlier tokens alone", () => {
    const files = [
      { a: { $type: 'dimension', one: token(1) } },
      { a: { two: token(2) } },
      { a: { $type: 'number', three: token(3) } },
    ]
    expect(tokensOf(...files)).toEqual({ 'a.one': '1px', 'a.two': '2px', 'a.three': '3' })
  })

  test('must agree with what an alias leads to', () => {
    expect(problemsOf({ gap: token('4px', 'dimension'), ink: token('{gap}', 'color') })).toEqual([
      'ink: "4px" is not a colour',
    ])
  })
})

describe('aliases', () => {
  test('cross files both ways, and see the last override', () => {
    const first = { link: token('{brand}'), base: token('red', 'color') }
    const second = { brand: token('{base}'), base: blue }
    expect(tokensOf(first, second).link).toBe('#0033ff')
  })

  test('stand inside composites, lists and longer texts', () => {
    const file = {
      blue,
      'line width': token('2px', 'dimension'),
      near: token({ color: '{blue}', offsetX: '0px', offsetY: '{line width}' }, 'shadow'),
      both: token(['{near}', '{near}'], 'shadow'),
      ring: token('0 0 0 {line width} {blue}', 'shadow'),
    }
    expect(tokensOf(file)).toMatchObject({
      both: '0px 2px 0px 0px #0033ff, 0px 2px 0px 0px #0033ff',
      ring: '0 0 0 2px #0033ff',
    })
  })

  test('that lead nowhere spoil only the tokens that need them', () => {
    const file = { a: token('{gone}'), b: token('{a}'), c: token('{constructor}'), blue }
    expect(readDesignTokens([file]).tokens).toEqual({ blue: '#0033ff' })
    expect(problemsOf(file)).toEqual([
      'a: refers to gone, which is not a token',
      'b: refers to a, which cannot be read',
      'c: refers to constructor, which is not a token',
    ])
  })

  test('find a name whose accent is spelt the other way in Unicode', () => {
    expect(tokensOf({ 'gru\u0308n': blue, link: token('{gr\u00fcn}') }).link).toBe('#0033ff')
  })

  test('may form a chain of any length', () => {
    const chain = numbered(10_000, (index) => token(`{t${index + 1}}`))
    expect(tokensOf({ ...chain, t10000: blue }).t0).toBe('#0033ff')
  })

  test('cannot blow a value up by repeating each other', () => {
    const doubling = numbered(60, (index) => token(`{t${index + 1}} {t${index + 1}}`))
    expect(problemsOf({ ...doubling, t60: token('ab') })[0]).toMatch(/longer than 10000/)
  })
})

describe('pointers', () => {
  test('lead to a token, its value or a part of that, in any file', () => {
    const green = { $ref: '#/a~1b/sky%20blue/$value/components/1' }
    const uses = {
      whole: { $ref: '#/a~1b/sky blue' },
      value: token({ $ref: 'palette.json#/a~1b/sky blue/$value' }),
      mixed: token({ colorSpace: 'srgb', components: [1, green, 0] }, 'color'),
      part: { ...green, $type: 'number' },
    }
    expect(tokensOf({ 'a/b': { 'sky blue': blue } }, uses)).toMatchObject({
      whole: '#0033ff',
      value: '#0033ff',
      mixed: '#ff3300',
      part: '0.2',
    })
  })

  test('that are wrong say how', () => {
    const file = { blue, a: { $ref: '#/blue/$value/hex' }, b: token({ $ref: 'other.json' }) }
    expect(problemsOf(file)).toEqual([
      'a: refers to a part "hex" that blue lacks',
      'b: "other.json" is not a pointer such as "#/color/blue"',
    ])
  })
})

describe('groups', () => {
  const field = { $type: 'dimension', gap: token(4), edge: { width: token(1), radius: token(6) } }

  test('have a root, which keeps its name in the path', () => {
    const accent = { $root: blue, soft: token('{accent.$root}') }
    expect(tokensOf({ accent })).toEqual({ 'accent.$root': '#0033ff', 'accent.soft': '#0033ff' })
    expect(problemsOf({ accent, link: token('{accent}') })[0]).toContain('root is {accent.$root}')
  })

  test.each([{ $extends: '{field}' }, { $extends: '#/field' }, { $ref: '#/field' }])(
    'extend another deeply with %j, and take its type',
    (link) => {
      const file = {
        wide: { ...link, edge: { width: token(3) } },
        use: token('{wide.edge.radius}'),
      }
      expect(tokensOf(file, { field })).toMatchObject({
        'wide.gap': '4px',
        'wide.edge.width': '3px',
        'field.edge.width': '1px',
        use: '6px',
      })
    },
  )

  test('extend what is itself inherited', () => {
    const wide = { $extends: '{field}', focus: { $extends: '{wide.edge}' } }
    expect(tokensOf({ field, wide })['wide.focus.radius']).toBe('6px')
  })

  test('keep their own tokens if what they extend is no group', () => {
    const file = { blue, a: { $extends: '{blue}', own: token(1) } }
    expect(problemsOf(file)).toEqual(['a: extends "{blue}", which is not a group'])
    expect(readDesignTokens([file]).tokens['a.own']).toBe('1')
  })

  test('and tokens replace each other whole in a later file', () => {
    const tokens = tokensOf({ field, ink: blue }, { field: blue, ink: { pale: token('{field}') } })
    expect(tokens).toEqual({ field: '#0033ff', 'ink.pale': '#0033ff' })
  })

  test('lose nothing without a word', () => {
    const file = {
      $schema: 'format.json',
      bare: '#fff',
      $hidden: { a: blue },
      both: { ...blue, hover: blue },
      'x.y': blue,
      x: { y: token(1) },
    }
    const paths = readDesignTokens([file]).problems.map(({ path }) => path)
    expect(paths).toEqual(['bare', '$hidden', 'both.hover', 'x.y'])
  })

  test('cannot multiply without end', () => {
    const next = (index) => ({ $extends: `{t${index + 1}}` })
    const doubling = numbered(40, (index) => ({ a: next(index), b: next(index) }))
    expect(() => readDesignTokens([{ ...doubling, t40: { blue } }])).toThrow('more than 100,000')
  })
})

test('the spelling without "$", and an alpha beside a colour, are read too', () => {
  const file = {
    ink: { value: '#000000', type: 'color', description: 'Text' },
    veil: { $value: '{ink.value}', alpha: 0.2 },
    chart: { value: { $value: 3 } },
  }
  expect(tokensOf(file)).toEqual({ ink: '#000000', veil: '#00000033', 'chart.value': '3' })
})

test.each([
  [{ a: token('{a}') }, 'a → a'],
  [{ in: token('{a}'), a: token('{b}'), b: token({ color: '{a}' }, 'border') }, 'a → b → a'],
  [{ a: { $ref: '#/b' }, b: { $ref: '#/a' } }, 'a → b → a'],
  [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, 'a → b → a'],
  [{ a: { b: { $extends: '{a}' } } }, 'a → a.b → a'],
])('%j is a cycle', (file, ring) => {
  expect(() => readDesignTokens([file])).toThrow(`in a cycle: ${ring}`)
})
