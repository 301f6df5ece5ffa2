import { expect, test } from 'vitest'
import { parsePlace } from '../../src/map/coordinates.js'

test.each([
  ['48.5, -2.25', 48.5, -2.25],
  ['48.5,2.25', 48.5, 2.25],
  ['48,5; 2,25', 48.5, 2.25],
  ['48,5, 2,25', 48.5, 2.25],
  ['−48,5 2,25', -48.5, 2.25],
  ['48.5° s, 2.25° w', -48.5, -2.25],
  [`48°30'36"N 2°15′E`, 48.51, 2.25],
])('%s is a place', (text, lat, lng) => {
  expect(parsePlace(text)).toEqual({ lat, lng })
})

test.each([
  '48,5',
  '48.5',
  '1,2,3',
  '91, 0',
  '0, 181',
  '-1 S, 2',
  '2 E, 48 N',
  `1°61'N 2°E`,
  'Paris',
])('%s is none, or could be two', (text) => expect(parsePlace(text)).toBeUndefined())
