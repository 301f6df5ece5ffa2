import { describe, expect, test } from 'vitest'
import { leaksOf } from './leaks.js'
import { families } from './specimens/index.js'
import { setStage } from './stage.js'

const MOUNTS = 200

setStage()

describe(`${MOUNTS} mounts of each component leave nothing behind`, () => {
  test.for(families)('%s', { timeout: 180_000 }, async ([, members]) => {
    expect(await leaksOf(members, MOUNTS)).toEqual([])
  })
})
