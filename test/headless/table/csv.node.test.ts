import { toCsv } from 'tinct-ui'
import { expect, test } from 'vitest'

const cell = (value, column, options) =>
  toCsv([{ value }], [{ field: 'value', ...column }], options).slice('value\r\n'.length, -2)

test('titles come first, each line ends in CRLF, and columns without a value are left out', () => {
  const columns = [
    { field: 'name', title: 'Name, in full' },
    { id: 'twice', title: () => '=2x', get: (row) => row.size * 2 },
    { id: 'actions' },
  ]
  const rows = [
    { name: 'Zürich', size: 2 },
    { name: null, size: -1.25 },
  ]
  expect(toCsv(rows, columns)).toBe('"Name, in full",\'=2x\r\nZürich,4\r\n,-2.5\r\n')
})

test.each([
  ['=1+1', "'=1+1"],
  ['+41 44', "'+41 44"],
  ['-x', "'-x"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['＝1', "'＝1"],
  ['\t1', `"'\t1"`],
  ['a;=1', '"a;=1"'],
  ['say "hi"', '"say ""hi"""'],
  ['two\nlines', '"two\nlines"'],
  [['=a', 'b'], `"'=a, b"`],
  [-Infinity, "'-∞"],
  ['', '""'],
])('%j stays text', (value, field) => expect(cell(value)).toBe(field))

test('numbers and dates are bare, and other values take their format', () => {
  expect(cell(-1234.5, { format: (value) => `€ ${value}` })).toBe('-1234.5')
  expect(cell(new Date('2024-03-01T10:00Z'))).toBe('2024-03-01T10:00:00.000Z')
  expect(cell('2024-03-01', { format: { dateStyle: 'long' } })).toBe('2024-03-01')
  expect(cell({ code: 'CH' }, { format: ({ code }) => `=${code}` })).toBe("'=CH")
})

test('for a locale with a decimal comma, semicolons separate the fields', () => {
  const columns = [{ field: 'a' }, { field: 'b' }]
  expect(toCsv([{ a: 1.5, b: 'x;y' }], columns, { locale: 'de' })).toBe('a;b\r\n1,5;"x;y"\r\n')
})
