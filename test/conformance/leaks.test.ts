import { describe, expect, test } from 'vitest'
import { server } from 'vitest/browser'
import { emulate } from '../support/view.js'
import { leaksOf } from './leaks.js'
import { families } from './specimens/index.js'
import { setStage } from './stage.js'

const MOUNTS = 200

setStage()

describe(`${MOUNTS} mounts of each component leave nothing behind`, () => {
  test.for(families)('%s', { timeout: 180_000 }, async ([, members]) => {
    // Firefox itself keeps any element that is removed while a CSS animation of it runs.
    if (server.browser === 'firefox') await emulate({ reducedMotion: 'reduce' })
    expect(await leaksOf(members, MOUNTS)).toEqual([])
  })
})
