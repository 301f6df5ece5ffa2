import { calendar, storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../../support/conformance.js'
import { controlConformance } from '../../../support/control-conformance.js'
import { finger, mouse } from '../../../support/pointer.js'
import { emulate, expectAccessible, show, styleOf } from '../../../support/view.js'
import { showControl } from '../control-page.js'
import { announced, day, daysWith, focusedDay, isWeekend, monthsShown } from './page.js'

conformance('calendar', (props) => calendar({ 'aria-label': 'Day', value: '2024-03-14', ...props }))

controlConformance('calendar', {
  make: calendar,
  role: 'group',
  values: ['2024-03-14', '2024-03-15'],
  empty: null,
  change: () => userEvent.keyboard('{ArrowRight}{Enter}'),
  shown: (root) => root.querySelector('[aria-selected=true]').ariaLabel,
  submitted: [['2024-03-14'], ['2024-03-15']],
})

const setUp = (...args) => showControl(calendar, ...args)
const weekdays = () => [...document.querySelectorAll('th')].map((head) => head.abbr)

describe('keys', () => {
  test.each([
    ['{ArrowRight}', '2024-02-01', 'February 2024'],
    ['{ArrowLeft}', '2024-01-30', 'January 2024'],
    ['{ArrowDown}', '2024-02-07', 'February 2024'],
    ['{ArrowUp}', '2024-01-24', 'January 2024'],
    ['{Home}', '2024-01-28', 'January 2024'],
    ['{End}', '2024-02-03', 'February 2024'],
    ['{PageDown}', '2024-02-29', 'February 2024'],
    ['{PageUp}', '2023-12-31', 'December 2023'],
    ['{Shift>}{PageDown}{/Shift}', '2025-01-31', 'January 2025'],
    ['{Shift>}{PageUp}{/Shift}', '2023-01-31', 'January 2023'],
  ])('%s goes from 31 January to %s and picks nothing', async (keys, iso, month) => {
    const { value } = setUp('2024-01-31')
    await userEvent.keyboard(keys)
    expect([focusedDay(), monthsShown(), value.current]).toEqual([iso, [month], '2024-01-31'])
    expect(daysWith('td[tabindex="0"]')).toEqual([iso])
  })

  test.each(['{Enter}', ' '])('"%s" picks, and that is announced', async (key) => {
    const { value, onSubmit } = setUp('2024-01-31')
    await userEvent.keyboard('{ArrowRight}')
    expect(announced()).toBe('February 2024')
    await userEvent.keyboard(key)
    expect([value.current, announced()]).toEqual([
      '2024-02-01',
      'Selected: Thursday, February 1, 2024',
    ])
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test('Left goes on in right-to-left', async () => {
    setUp('2024-03-14', {}, 'ar-EG')
    await userEvent.keyboard('{ArrowLeft}')
    expect([focusedDay(), day('2024-03-15').textContent]).toEqual(['2024-03-15', '١٥'])
  })
})

describe('months', () => {
  test.each([
    ['en-US', undefined, 'Sunday'],
    ['de', undefined, 'Montag'],
    ['ar-EG', undefined, 'السبت'],
    ['en-US', 'mon', 'Monday'],
  ])('in %s with firstDayOfWeek %s, weeks start on %s', (locale, firstDayOfWeek, name) => {
    setUp('2024-03-14', { firstDayOfWeek }, locale)
    expect(weekdays()[0]).toBe(name)
    expect(weekdays()[day('2024-03-14').cellIndex]).toBe(
      new Date('2024-03-14').toLocaleDateString(locale, { weekday: 'long', timeZone: 'UTC' }),
    )
  })

  test('shows the Persian months in Persian, and stores the ISO day', async () => {
    const { value } = setUp('2024-03-25', {}, 'fa-IR')
    const days = daysWith('td')
    expect([days[0], days.at(-1)]).toEqual(['2024-03-20', '2024-04-19'])
    await userEvent.click(page.getByText('۱۳', { exact: true }).first())
    expect(value.current).toBe('2024-04-01')
  })

  test('shows Ramadan where the locale asks for the Islamic calendar', () => {
    setUp('2024-03-25', {}, 'ar-u-ca-islamic-umalqura')
    const days = daysWith('td')
    expect([days[0], days.at(-1)]).toEqual(['2024-03-11', '2024-04-09'])
    expect(monthsShown()[0]).toContain('رمضان')
  })

  test('the buttons and the lists turn it, as far as the bounds', async () => {
    const { form } = setUp('2024-03-14', { min: '2022-11-20', max: '2024-04-10' })
    const next = page.getByRole('button', { name: 'Next month' })
    const list = (name) => page.getByRole('combobox', { name })
    const options = (name) => [...list(name).element().options].map(({ text }) => text)
    await userEvent.click(next)
    await userEvent.keyboard('{Enter}')
    expect(monthsShown()).toEqual(['April 2024'])
    expect(next).toHaveFocus()
    expect(next).toHaveAttribute('aria-disabled', 'true')
    expect(options('Year')).toEqual(['2022', '2023', '2024'])
    await userEvent.selectOptions(list('Year'), '2022')
    expect([monthsShown(), options('Month')]).toEqual([['November 2022'], ['November', 'December']])
    await userEvent.selectOptions(list('Month'), 'December')
    expect(monthsShown()).toEqual(['December 2022'])
    await userEvent.click(page.getByRole('button', { name: 'Previous month' }))
    expect(list('Month')).toHaveDisplayValue('November')
    form.reset()
    expect(list('Year')).toHaveDisplayValue('2022')
  })

  test('follows its store, opens at startAt, and marks today', () => {
    const { value } = setUp(null, { startAt: '1990-06-01' })
    expect(monthsShown()).toEqual(['June 1990'])
    const today = new Date().toLocaleDateString('sv')
    value.set(today)
    expect(daysWith('[aria-current=date]')).toEqual([today])
  })

  test('two months hold each day once, turn only at their edge, and wrap on a phone', async () => {
    const { form } = setUp('2024-03-31', { months: 2 })
    await userEvent.keyboard('{ArrowRight}')
    expect([focusedDay(), monthsShown()]).toEqual(['2024-04-01', ['March 2024', 'April 2024']])
    expect(page.getByRole('gridcell', { name: /April 1, 2024/ }).elements()).toHaveLength(1)
    await userEvent.keyboard('{End}{ArrowDown>4/}')
    expect([focusedDay(), monthsShown()]).toEqual(['2024-05-04', ['April 2024', 'May 2024']])
    await expectAccessible(form)
    await page.viewport(375, 667)
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(375)
  })
})

describe('days that cannot be chosen', () => {
  test('the keys stop at the bounds, and an unavailable day is read but not picked', async () => {
    const rules = { min: '2024-03-10', max: '2024-03-20', isUnavailable: isWeekend }
    const { value } = setUp('2024-03-15', rules)
    await userEvent.keyboard('{ArrowRight}{Enter}')
    expect(focusedDay()).toBe('2024-03-16')
    expect(day('2024-03-16')).toHaveAttribute('aria-disabled', 'true')
    await userEvent.keyboard('{PageDown}')
    expect([focusedDay(), monthsShown()]).toEqual(['2024-03-20', ['March 2024']])
    await mouse.click(day('2024-03-21'))
    await mouse.click(day('2024-03-17'))
    expect(value.current).toBe('2024-03-15')
  })

  test('a chosen day that becomes unavailable gets a message and blocks the form', () => {
    const booked = storeOf([])
    const isUnavailable = (iso) => booked.current.includes(iso)
    const { form, message } = setUp('2024-03-15', { isUnavailable })
    booked.set(['2024-03-15'])
    expect([message(), form.checkValidity()]).toEqual(['3/15/2024 is not available', false])
  })

  test.each([
    [{ value: '2024-02-31' }, 'as its value, but got "2024-02-31"'],
    [{ value: new Date() }, 'but got a Date'],
    [{ min: '1/3/2024' }, 'as min'],
    [{ min: '2024-03-02', max: '2024-03-01' }, 'a min that is at most its max'],
    [{ range: true, value: '2024-03-01' }, 'as start'],
    [{ months: 0 }, 'a whole number of months'],
  ])('%o is an error that names the cause', (props, cause) => {
    expect(() => show(() => calendar(props))).toThrow(cause)
  })
})

describe('a range', () => {
  const range = { range: true, startAt: '2024-03-01' }

  test('is picked in either order, with a preview, and only then stored', async () => {
    const { value, submitted } = setUp(null, range)
    await mouse.click(day('2024-03-14'))
    expect(announced()).toBe('Thursday, March 14, 2024 selected. Now choose the other end.')
    await mouse.move(day('2024-03-12'))
    const days = ['2024-03-12', '2024-03-13', '2024-03-14']
    expect([value.current, daysWith('[data-in-range]')]).toEqual([null, days])
    await mouse.click(day('2024-03-12'))
    expect(value.current).toEqual({ start: '2024-03-12', end: '2024-03-14' })
    expect([daysWith('[aria-selected=true]'), submitted()]).toEqual([days, [days[0], days[2]]])
  })

  test('is picked by touch, and may be one day', async () => {
    const { value } = setUp(null, range)
    await finger.tap(day('2024-03-05'))
    await expect.poll(() => daysWith('[data-start]')).toEqual(['2024-03-05'])
    await finger.tap(day('2024-03-05'))
    await expect.poll(() => value.current).toEqual({ start: '2024-03-05', end: '2024-03-05' })
  })

  test('keeps its first end while the month is turned, and drops it when it is left', async () => {
    const { value, host } = setUp(null, range)
    await mouse.click(day('2024-03-30'))
    await userEvent.click(page.getByRole('button', { name: 'Next month' }))
    await mouse.click(day('2024-04-20'))
    expect(value.current).toEqual({ start: '2024-03-30', end: '2024-04-20' })
    await mouse.click(day('2024-04-25'))
    host.appendChild(document.createElement('button')).focus()
    expect(daysWith('[data-end]')).toEqual(['2024-04-20'])
  })

  test('Escape drops a first end, and the value stays', async () => {
    const first = { start: '2024-03-04', end: '2024-03-05' }
    const { value } = setUp(first, range)
    await userEvent.keyboard('{ArrowDown}{Enter}{ArrowRight}{Escape}')
    expect([value.current, daysWith('[data-in-range]')]).toEqual([first, Object.values(first)])
  })

  test.each([
    [false, { start: '2024-03-01', end: '2024-03-04' }],
    [true, null],
  ])('across a weekend with unbroken %s is %o', async (unbroken, expected) => {
    const { value } = setUp(null, { ...range, unbroken, isUnavailable: isWeekend })
    await userEvent.keyboard('{Enter}{ArrowRight>3/}{Enter}')
    expect(value.current).toEqual(expected)
  })

  test('its ends and the focus show in forced colours', async () => {
    await emulate({ forcedColors: 'active' })
    setUp({ start: '2024-03-04', end: '2024-03-06' }, range)
    await userEvent.keyboard('{ArrowDown}')
    const look = (iso) => styleOf(day(iso).firstChild)
    expect(look('2024-03-04').backgroundColor).not.toBe(look('2024-03-12').backgroundColor)
    expect(styleOf(day('2024-03-05')).borderTopStyle).toBe('solid')
    expect(look('2024-03-11').outlineStyle).toBe('solid')
  })
})
