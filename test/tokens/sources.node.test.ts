import { readDesignTokens } from 'tinct-ui/tokens'
import { expect, test } from 'vitest'

const file = { größe: { $type: 'dimension', '🙂': { $value: '4px' } } }
const text = JSON.stringify(file, null, 2)
const marked = `\ufeff${text}`
const nested = (levels) => `${'{"a":'.repeat(levels - 1)}{"$value":1}${'}'.repeat(levels - 1)}`

test.each(
  Object.entries({
    'an object': file,
    text,
    'text with a byte-order mark': marked,
    'text with CRLF': text.replaceAll('\n', '\r\n'),
    'an ArrayBuffer': new TextEncoder().encode(text).buffer,
    'a part of a buffer': Buffer.from(`??${text}??`).subarray(2, -2),
    'UTF-8 with a mark': Buffer.from(marked),
    'UTF-16LE': Buffer.from(marked, 'utf16le'),
    'UTF-16BE': Buffer.from(marked, 'utf16le').swap16(),
    'UTF-16LE without a mark': Buffer.from(text, 'utf16le'),
    'UTF-16BE without a mark': Buffer.from(text, 'utf16le').swap16(),
  }),
)('%s reads the same', (_, source) => {
  expect(readDesignTokens([source])).toEqual({ tokens: { 'größe.🙂': '4px' }, problems: [] })
})

const circular = { a: {} }
circular.a.b = circular

test.each([
  ['Latin-1', Buffer.from(text, 'latin1'), 'Token file 2 is not UTF-8 or UTF-16 text, see line 2'],
  ['a trailing comma', '{\r\n"a": {},\r\n}', /Token file 2 is not JSON: .*line 3/],
  ['an empty file', new Uint8Array(), 'Token file 2 is empty'],
  ['a list', '[1]', 'must be an object, not a list of 1'],
  ['nothing', undefined, 'must be an object, not nothing'],
  ['a Blob', new Blob([text]), 'await file.arrayBuffer()'],
  ['__proto__ in text', '{"a":{"__proto__":{"x":1}}}', 'forbidden key: a.__proto__'],
  ['__proto__ in an object', JSON.parse('{"__proto__":{"x":1}}'), 'forbidden key: __proto__'],
  ['65 levels', nested(65), 'more than 64 levels, under a.a.a'],
  ['100,000 levels', nested(100_000), 'more than 64 levels'],
  ['an object that holds itself', circular, 'more than 64 levels'],
  ['20 MB of bytes', new Uint8Array(20_000_001), 'larger than 20 MB'],
  ['20 MB of text', 'é'.repeat(10_000_001), 'larger than 20 MB'],
  ['20 MB in an object', { a: Array(21).fill('x'.repeat(1_000_000)) }, 'larger than 20 MB'],
])('%s is refused', (_, source, message) => {
  expect(() => readDesignTokens([file, source])).toThrow(message)
})

test('64 levels are read', () => {
  expect(Object.values(readDesignTokens([nested(64)]).tokens)).toEqual(['1'])
})

test('a file that is not in a list is refused', () => {
  expect(() => readDesignTokens(text)).toThrow('come in a list')
})
