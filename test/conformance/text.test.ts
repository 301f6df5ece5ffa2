import { describe, expect, test } from 'vitest'
import { takeErrorTexts } from '../support/errors.js'
import { isExcused } from './excused-props.js'
import { givenOf } from './given.js'
import { families } from './specimens/index.js'
import { setStage, whileShown } from './stage.js'
import { longTextFaults, markupFaults, scriptUrls } from './text-faults.js'
import listing from './text-props.txt?raw'
import { faultsWith, MARKUP, SCRIPT_URL, WORD, WORDS } from './texts.js'

const stringProps = new Map(
  listing
    .split('\n')
    .map((line) => line.split(' '))
    .map(([name, ...props]) => [name, props]),
)

/** The props that a component's states ask a text or an address for, and the states with an address. */
async function survey(states) {
  const fed = []
  const linking = []
  for (const state of states) {
    const given = givenOf()
    await whileShown(state, given, () => {})
    fed.push(...[...given.texts.keys(), ...given.urls].map((name) => name.split(' ')[0]))
    if (given.urls.size > 0) linking.push(state)
  }
  return { fed, linking }
}

setStage()

describe.for(families)('%s', ([, members]) => {
  test('have a specimen for each text prop, and refuse script as an address', async () => {
    for (const [name, states] of members) {
      const { fed, linking } = await survey(states)
      const isMissing = (prop) => !fed.includes(prop) && !isExcused(name, prop)
      const missing = (stringProps.get(name) ?? []).filter(isMissing)
      expect.soft(missing, `text props of ${name} that no specimen feeds`).toEqual([])

      for (const state of linking) {
        const given = givenOf({ urlOf: () => SCRIPT_URL })
        expect.soft(await whileShown(state, given, scriptUrls), name).toEqual([])
        for (const error of takeErrorTexts()) expect(error).toMatch(/^Refused a javascript: URL/)
      }
    }
  })

  test('show markup as the text that it is', async () => {
    expect(await faultsWith(MARKUP, members, markupFaults)).toEqual([])
  })

  test('fit an endless word on a phone, with their controls in reach', async () => {
    expect(await faultsWith(WORD, members, longTextFaults)).toEqual([])
  })

  test('fit many words on a phone, with their controls in reach', async () => {
    expect(await faultsWith(WORDS, members, longTextFaults)).toEqual([])
  })
})
