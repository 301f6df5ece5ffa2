import { durationField, timeField } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../../support/conformance.js'
import { controlConformance } from '../../../support/control-conformance.js'
import { finger } from '../../../support/pointer.js'
import { show } from '../../../support/view.js'
import { showControl } from '../control-page.js'
import { inputMethod } from '../typing.js'

for (const [name, make, values] of [
  ['timeField', timeField, ['09:30', '09:31']],
  ['durationField', durationField, [5400, 5460]],
]) {
  conformance(name, (props) => make({ 'aria-label': 'When', value: values[0], ...props }), {
    labelled: (root) => root.querySelector('input'),
  })
  controlConformance(name, {
    make,
    values,
    role: 'spinbutton',
    empty: null,
    change: () => userEvent.keyboard('{ArrowUp}'),
    shown: (root) => root.querySelector('input').value,
    submitted: values.map((value) => [String(value)]),
  })
}

const spaced = (text) => text.replace(/\s/g, ' ')

describe('timeField', () => {
  const office = { min: '08:00', max: '17:30', step: 900 }
  const night = { min: '22:00', max: '06:00', step: 3600 }

  test.each([
    ['en', {}, '930p', '21:30', '9:30 PM'],
    ['en', { hourCycle: 24 }, '12 am', '00:00', '00:00'],
    ['de', {}, '9.30', '09:30', '09:30'],
    ['en', { seconds: true }, '14', '14:00:00', '2:00:00 PM'],
    ['en', {}, '14:00:15', '14:00:15', '2:00:15 PM'],
  ])('in %s with %o, "%s" is %s', async (locale, props, typed, time, written) => {
    const { value, input, submitted } = showControl(timeField, null, props, locale)
    await userEvent.keyboard(`${typed}{Tab}`)
    expect([value.current, spaced(input.value), submitted()]).toEqual([time, written, [time]])
    expect(spaced(input.ariaValueText)).toBe(written)
  })

  test.each([
    ['23:59', {}, '{ArrowUp}', '00:00'],
    ['00:00', {}, '{ArrowDown}', '23:59'],
    ['09:30', {}, '{PageUp}', '10:30'],
    ['09:30', {}, '{PageDown}', '08:30'],
    ['09:07', office, '{ArrowUp}', '09:15'],
    ['17:30', office, '{ArrowUp}', '17:30'],
    ['09:00', office, '{Home}', '08:00'],
    ['09:00', office, '{End}', '17:30'],
    [null, office, '{ArrowUp}', '08:00'],
    ['23:00', night, '{ArrowUp}{ArrowUp}', '01:00'],
    ['06:00', night, '{ArrowUp}', '06:00'],
  ])('from %s with %o, %s gives %s', async (first, props, keys, time) => {
    const { value, message } = showControl(timeField, first, props)
    await userEvent.keyboard(keys)
    expect([value.current, message()]).toEqual([time, ''])
  })

  test.each([
    ['25:00', {}, 'Enter a time such as 2:30 PM'],
    ['7:00', office, 'Enter a time from 8:00 AM to 5:30 PM'],
    ['12:00', night, 'Enter a time from 10:00 PM to 6:00 AM'],
    ['7:00', { min: '08:00' }, 'Enter 8:00 AM or a later time'],
  ])('"%s" with %o blocks the form', async (typed, props, text) => {
    const { form, message } = showControl(timeField, null, props)
    await userEvent.keyboard(typed)
    expect(message()).toBe('')
    await userEvent.tab()
    expect([spaced(message()), form.checkValidity()]).toEqual([text, false])
  })

  test('leaves the arrows to an input method', async () => {
    const { value, input } = showControl(timeField, null, {}, 'ja')
    await inputMethod.compose('ごご')
    await inputMethod.press('ArrowDown')
    expect([value.current, input.value]).toEqual([null, 'ごご'])
    await inputMethod.commit('午後３時１５分')
    await userEvent.tab()
    expect([value.current, input.value]).toEqual(['15:15', '15:15'])
  })
})

describe('durationField', () => {
  test.each([
    [{}, '90', 5400, '1 hr 30 min'],
    [{}, '36h', 129_600, '36 hr'],
    [{ largestUnit: 'day' }, '36h', 129_600, '1 day 12 hr'],
    [{ unit: 'second' }, '1:30', 90, '1 min 30 sec'],
    [{ unit: 'day' }, '0', 0, '0 days'],
  ])('with %o, "%s" is %d seconds', async (props, typed, seconds, written) => {
    const { value, input } = showControl(durationField, null, props)
    await userEvent.keyboard(`${typed}{Tab}`)
    expect([value.current, input.value]).toEqual([seconds, written])
  })

  test.each([
    ['{ArrowUp}', 2700],
    ['{ArrowDown}{ArrowDown}', 900],
    ['{PageUp}', 5400],
    ['{PageDown}', 900],
    ['{Home}', 900],
    ['{End}', 7200],
  ])('%s gives %d seconds', async (keys, seconds) => {
    const scale = { min: 900, max: 7200, step: 900, largeStep: 3600 }
    const { value } = showControl(durationField, 1800, scale)
    await userEvent.keyboard(keys)
    expect(value.current).toBe(seconds)
  })

  test('a finger steps it', async () => {
    const { value } = showControl(durationField, 60)
    await finger.tap(page.getByRole('button', { name: 'Decrease' }))
    await expect.poll(() => value.current).toBe(0)
    expect(page.getByRole('button', { name: 'Decrease' })).toHaveAttribute('aria-disabled', 'true')
  })

  test.each([
    ['2 months', {}, 'Enter a duration such as 1 hr 30 min'],
    ['3h', { max: 7200 }, 'Enter no more than 2 hr'],
    ['5', { min: 900, max: 7200 }, 'Enter a duration from 15 min to 2 hr'],
  ])('"%s" with %o blocks the form', async (typed, props, text) => {
    const { form, message } = showControl(durationField, null, props)
    await userEvent.keyboard(`${typed}{Tab}`)
    expect([message(), form.checkValidity()]).toEqual([text, false])
  })
})

test.each([
  [timeField, { value: '9:30 PM' }, 'as its value, but got "9:30 PM"'],
  [timeField, { max: '24:00' }, 'as max'],
  [timeField, { step: 0 }, 'a step above 0'],
  [durationField, { value: 'PT1H' }, '0 or more seconds, but got PT1H'],
  [durationField, { unit: 'month' }, 'no unit "month"'],
])('bad options are an error that names the cause: %#', (make, props, cause) => {
  expect(() => show(() => make(props))).toThrow(cause)
})
