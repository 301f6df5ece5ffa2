import { batch, draftOf, historyOf, storeOf, validation } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { record } from '../support/async.js'

describe('historyOf', () => {
  test('undoes and redoes, and a new change ends the redo', () => {
    const text = storeOf('')
    const { undo, redo, canUndo, canRedo } = historyOf(text)
    const state = () => [text.current, canUndo.current, canRedo.current]
    undo()
    expect(state()).toEqual(['', false, false])
    text.set('a')
    text.set('b')
    undo()
    expect(state()).toEqual(['a', true, true])
    redo()
    expect(state()).toEqual(['b', true, false])
    undo()
    text.set('c')
    redo()
    expect(state()).toEqual(['c', true, false])
  })

  test('forgets steps beyond its capacity, and all on clear', () => {
    const count = storeOf(0)
    const history = historyOf(count, { capacity: 2 })
    for (const value of [1, 2, 3, 4]) count.set(value)
    for (let step = 0; step < 5; step++) history.undo()
    expect(count.current).toBe(2)
    history.clear()
    expect(history.canRedo.current).toBe(false)
    expect(() => historyOf(count, { capacity: 0 })).toThrow('at least 1, not 0')
  })

  test('takes a batch as one step, and can undo inside one', () => {
    const count = storeOf(0)
    const history = historyOf(count)
    batch(() => [1, 2].forEach((value) => count.set(value)))
    batch(() => {
      count.set(3)
      history.undo()
    })
    expect(count.current).toBe(2)
    history.undo()
    expect(count.current).toBe(0)
  })
})

describe('draftOf', () => {
  const needsName = validation((person, report) => {
    if (!person.data.name) report.error(person.at('name'), 'Enter a name')
  })

  test('is dirty while its content differs, and commits at once', async () => {
    const person = storeOf({ name: 'Ada' })
    const draft = draftOf(person)
    const dirty = record(draft.isDirty)
    draft.at('name').set('Grace')
    draft.at('name').set('Ada')
    draft.at('name').set('Alan')
    expect(person.current.name).toBe('Ada')
    const committed = draft.commit()
    expect(person.current.name).toBe('Alan')
    expect([await committed, dirty]).toEqual([true, [false, true, false, true, false]])
  })

  test('does not commit what is invalid, and reverts with its messages', async () => {
    const person = storeOf({ name: 'Ada' })
    const draft = draftOf(person, { validation: needsName })
    draft.at('name').set('')
    expect([await draft.commit(), person.current.name]).toEqual([false, 'Ada'])
    person.set({ name: '' })
    draft.at('name').set('Grace')
    draft.revert()
    expect([draft.current.name, draft.allMessages.current]).toEqual(['', []])
  })

  test('follows its source only while it has no edits', () => {
    const person = storeOf({ name: 'Ada' })
    const draft = draftOf(person)
    person.set({ name: 'Grace' })
    expect(draft.current.name).toBe('Grace')
    draft.at('name').set('Mine')
    person.set({ name: 'Alan' })
    expect([draft.current.name, draft.isDirty.current]).toEqual(['Mine', true])
  })
})
