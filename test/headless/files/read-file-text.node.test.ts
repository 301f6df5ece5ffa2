import { readFileText } from 'tinct-ui'
import { expect, test } from 'vitest'

const TEXT = 'city;price\r\nKöln;5 €\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const windows = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')
const fileOf = (bytes, type) => new File([bytes], 'prices.csv', { type })

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['a stated code page', windows(TEXT), 'windows-1252'],
  ['stated UTF-16 without a mark', utf16(TEXT), 'utf-16le'],
  ['a mark, over what is stated', `\ufeff${TEXT}`, 'windows-1252'],
  ["the charset of the file's type", windows(TEXT), undefined, 'text/csv; charset=windows-1252'],
])('reads %s', async (_, bytes, encoding, type) => {
  expect(await readFileText(fileOf(bytes, type), { encoding })).toBe(TEXT)
})

test('reads XML in the encoding that it declares', async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><city>Köln</city>'
  expect(await readFileText(fileOf(windows(xml)))).toBe(xml)
})

test('reads Shift JIS, and an empty file', async () => {
  const tokyo = new Uint8Array([0x93, 0x8c, 0x8b, 0x9e])
  expect(await readFileText(new Blob([tokyo]), { encoding: 'shift_jis' })).toBe('東京')
  expect(await readFileText(new Blob([]))).toBe('')
})

test.each([
  ['a code page', windows(TEXT), '"prices.csv" is not utf-8 text: line 2 has bytes'],
  ['a cut character', Buffer.from('5 €').subarray(0, -1), 'line 1 has bytes'],
  ['UTF-16 without a mark', utf16('city'), 'line 1 has a zero byte'],
  ['UTF-32', new Uint8Array([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), 'cannot be read as "utf-32le"'],
])('does not guess at %s', async (_, bytes, cause) => {
  await expect(readFileText(fileOf(bytes))).rejects.toThrow(cause)
})
