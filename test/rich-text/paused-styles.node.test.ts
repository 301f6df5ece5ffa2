import { expect, test } from 'vitest'
import { pauseStyles } from '../../src/rich-text/paused-styles.js'

test.each([
  'Write style="color: red" there',
  '<p>&lt;p style="top: 0"&gt;</p>',
  '<a href="/find? style=bold" title=\'a > b style=c\'>Link</a>',
  '<p data-style="a" lifestyle=b>Text</p>',
  '<style-guide>Text</style-guide>',
])('%s has no style to pause, and stays as it is', (html) => {
  expect(pauseStyles(html)).toBe(html)
})

test.each(['<a', '<a b="', '<!--', '<a =  '])('a long run of %s is read to its end', (start) => {
  const html = start.repeat(200_000)
  expect(pauseStyles(html) === html).toBe(true)
})

test('a picture of some megabytes does not hide the style after it', () => {
  const html = `<img src=data:,${'a'.repeat(8_000_000)} style="top: 0">`
  expect(pauseStyles(html).slice(-28)).toBe('a data-tinct-style="top: 0">')
})
