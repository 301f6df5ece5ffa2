import * as map from 'tinct-ui/map'
import * as richText from 'tinct-ui/rich-text'
import { expect, test } from 'vitest'
import * as components from '../../src/components/index.js'
import { specimens } from './specimens/index.js'

/** These show nothing. */
const NO_COMPONENTS = [
  'cleanRichText',
  'closeAllToasts',
  'closeLastToast',
  'columnOf',
  'cycleSorting',
  'downloadCsv',
  'readFileText',
  'toCsv',
  'uploadFile',
]

test('every exported component has a specimen', () => {
  const covered = specimens.map(([name]) => name)
  const exported = Object.keys({ ...components, ...richText, ...map })
  expect(exported.filter((name) => !covered.includes(name)).sort()).toEqual(NO_COMPONENTS)
})
