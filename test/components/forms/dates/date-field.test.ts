import { dataTable, dateField, form, formControl, h, modal, storeOf } from 'tinct-ui'
import { describe, expect, onTestFinished, test } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { record } from '../../../support/async.js'
import { conformance } from '../../../support/conformance.js'
import { controlConformance } from '../../../support/control-conformance.js'
import { expectNoOverlayLeft, isOnTop } from '../../../support/overlays.js'
import { finger, mouse } from '../../../support/pointer.js'
import { expectAccessible, motionEnded, show } from '../../../support/view.js'
import { showControl } from '../control-page.js'
import { inputMethod, typeKeys } from '../typing.js'
import { day, focusedDay, isWeekend } from './page.js'

const setUp = (...args) => showControl(dateField, ...args)
const trigger = () => page.getByRole('button', { name: /^Choose/ })
const popup = () => page.getByRole('dialog', { name: /^Choose/ })
const texts = (root) => [...root.querySelectorAll('[data-part=input]')].map(({ value }) => value)

conformance(
  'dateField',
  (props) => dateField({ 'aria-label': 'Day', value: '2024-03-01', ...props }),
  { labelled: (root) => root.querySelector('input') },
)

const retype = (text) => () => userEvent.keyboard(`{Control>}a{/Control}${text}`)

controlConformance('dateField', {
  make: dateField,
  role: 'textbox',
  values: ['2024-03-01', '2024-03-02'],
  empty: null,
  change: retype('3/2/2024'),
  shown: texts,
  submitted: [['2024-03-01'], ['2024-03-02']],
})

describe('with a range', () => {
  controlConformance('dateField', {
    make: (props) => dateField({ ...props, range: true }),
    role: 'group',
    values: ['2024-03-01', '2024-03-02'].map((start) => ({ start, end: '2024-03-09' })),
    empty: null,
    change: retype('3/2/2024'),
    shown: texts,
    submitted: ['2024-03-01', '2024-03-02'].map((start) => [start, '2024-03-09']),
  })
})

describe.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo', 'Asia/Kolkata'])(
  'in the time zone %s',
  (timezoneId) => {
    async function travel() {
      onTestFinished(() => commands.setTimeZone(null))
      await commands.setTimeZone(timezoneId)
      expect(new Date('2024-03-01').getTimezoneOffset()).not.toBe(0)
    }

    test('2024-03-01 is that same day: typed, shown, submitted and picked', async () => {
      await travel()
      const { value, input, submitted } = setUp(null)
      await userEvent.keyboard('2024-03-01{Tab}{Enter}')
      expect([value.current, input.value]).toEqual(['2024-03-01', '3/1/2024'])
      expect(submitted()).toEqual(['2024-03-01'])
      expect(page.getByRole('gridcell', { name: 'Friday, March 1, 2024' })).toHaveFocus()
      await userEvent.keyboard('{ArrowLeft}{Enter}')
      expect([value.current, input.value]).toEqual(['2024-02-29', '2/29/2024'])
    })

    test('31 February gets a message, and is never March', async () => {
      await travel()
      const { value, input, form, message } = setUp(null)
      const values = record(value)
      await userEvent.keyboard('2/31/2024{Tab}')
      expect([input.value, message()]).toEqual([
        '2/31/2024',
        'Enter a real date such as 12/31/2024',
      ])
      expect([values, form.checkValidity()]).toEqual([[null], false])
    })

    test('the calendar opens at the day that it is there', async () => {
      await travel()
      setUp(null)
      await userEvent.keyboard('{Tab}{Enter}')
      expect(focusedDay()).toBe(new Date().toLocaleDateString('sv', { timeZone: timezoneId }))
    })
  },
)

describe('typing', () => {
  test.each([
    ['en-GB', '1/3/2024', '01/03/2024'],
    ['de', '01.03.2024', '1.3.2024'],
    ['ja', '2024年3月1日', '2024/3/1'],
    ['th', '1/3/2567', '1/3/2567'],
  ])('in %s, %s is the first of March', async (locale, typed, written) => {
    const { value, input } = setUp(null, {}, locale)
    await typeKeys(typed)
    await userEvent.tab()
    expect([value.current, input.value]).toEqual(['2024-03-01', written])
  })

  test('the placeholder has the order of the locale', () => {
    expect(setUp(null).input.placeholder).toBe('mm/dd/yyyy')
    expect(setUp(null, {}, 'en-GB').input.placeholder).toBe('dd/mm/yyyy')
  })

  test('half a date gets no message until Enter, and an empty field is null', async () => {
    const { value, message } = setUp('2024-03-01')
    await userEvent.keyboard('{End}{Backspace}')
    expect([value.current, message()]).toEqual(['2024-03-01', ''])
    await userEvent.keyboard('{Enter}')
    expect([value.current, message()]).toEqual([null, 'Enter a real date such as 12/31/2024'])
    await retype('{Backspace}')()
    expect([value.current, message()]).toEqual([null, ''])
  })

  test('an input method is left alone until it is done', async () => {
    const { value, input, message } = setUp(null, {}, 'ja')
    await inputMethod.compose('２０２４／３／１')
    await inputMethod.press('Enter')
    expect([input.value, message()]).toEqual(['２０２４／３／１', ''])
    await inputMethod.commit('２０２４／３／１５')
    await userEvent.tab()
    expect([value.current, input.value]).toEqual(['2024-03-15', '2024/3/15'])
  })

  test('a switch of locale rewrites the text and keeps the day', () => {
    const locale = storeOf('en')
    const { value, input } = setUp('2024-03-01', {}, locale)
    locale.set('en-GB')
    expect([value.current, input.value]).toEqual(['2024-03-01', '01/03/2024'])
  })

  test.each([
    [{ min: '2024-03-05' }, 'Choose 3/5/2024 or a later date'],
    [{ max: '2024-03-01' }, 'Choose 3/1/2024 or an earlier date'],
    [{ min: '2024-01-01', max: '2024-01-31' }, 'Choose a date from 1/1/2024 to 1/31/2024'],
    [{ isUnavailable: isWeekend }, '3/2/2024 is not available'],
  ])('with %o, the second of March blocks the form', async (rules, text) => {
    const { form, message } = setUp(null, rules)
    await userEvent.keyboard('3/2/2024{Tab}')
    expect([message(), form.checkValidity()]).toEqual([text, false])
  })

  test.each([
    ['3/1/2024{Tab}', 'Enter both a start date and an end date'],
    ['3/5/2024{Tab}3/1/2024', 'The end date must not be before the start date'],
    ['3/1/2024{Tab}3/32/2024', 'Enter a real date such as 12/31/2024'],
    ['3/1/2024{Tab}3/4/2024', '3/2/2024 is not available'],
  ])('the range %s gets its message at a submit', async (keys, text) => {
    const rules = { range: true, unbroken: true, isUnavailable: isWeekend }
    const { form, message, onSubmit } = setUp(null, rules)
    await userEvent.keyboard(keys)
    expect(message()).toBe('')
    form.requestSubmit()
    expect([message(), onSubmit.mock.calls]).toEqual([text, []])
    expect(page.getByRole('textbox', { name: 'End date' })).toBeInvalid()
  })
})

describe('the calendar', () => {
  test('opens by its button, replaces bad text, and gives the focus back', async () => {
    const { value, input, message } = setUp(null, { startAt: '2024-03-01' })
    await userEvent.keyboard('soon')
    await userEvent.click(trigger())
    expect(trigger()).toHaveAttribute('aria-expanded', 'true')
    await expectAccessible(popup().element())
    await userEvent.click(day('2024-03-14'))
    expect([value.current, input.value, message()]).toEqual(['2024-03-14', '3/14/2024', ''])
    expect(trigger()).toHaveFocus()
    await expectNoOverlayLeft()
  })

  test('opens by Alt+Down, and Escape leads back to the input', async () => {
    const { value, input } = setUp('2024-03-14')
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}{ArrowDown}')
    expect(focusedDay()).toBe('2024-03-21')
    await userEvent.keyboard('{Escape}')
    await expect.element(input).toHaveFocus()
    expect(value.current).toBe('2024-03-14')
  })

  test('Tab leaves it for what follows the field, and only then is that left', async () => {
    const field = () => formControl({ label: 'Day', required: true }, dateField())
    const host = show(() => form({}, field(), h.button('After')))
    await userEvent.click(trigger())
    await userEvent.keyboard('{PageDown}')
    expect(host).not.toHaveTextContent('required')
    await userEvent.tab()
    expect(page.getByRole('button', { name: 'After' })).toHaveFocus()
    await expect.element(host).toHaveTextContent('This field is required')
  })

  test('closes when the field turns read-only, and does not open again', async () => {
    const readOnly = storeOf(false)
    const { input } = setUp('2024-03-14', { readOnly })
    await userEvent.click(trigger())
    readOnly.set(true)
    input.focus()
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}')
    await expectNoOverlayLeft()
  })

  test('takes a range by touch on a phone, and stays open between its ends', async () => {
    await page.viewport(375, 667)
    const { host, value } = setUp(null, { range: true, startAt: '2024-03-01' })
    await finger.tap(trigger())
    await expect.element(popup()).toBeVisible()
    await motionEnded()
    expect(popup().element().getBoundingClientRect().right).toBeLessThanOrEqual(375)
    await finger.tap(day('2024-03-05'))
    await finger.tap(day('2024-03-22'))
    await expect.poll(() => value.current).toEqual({ start: '2024-03-05', end: '2024-03-22' })
    expect(texts(host)).toEqual(['3/5/2024', '3/22/2024'])
    await expectNoOverlayLeft()
  })

  test('is on top in a modal, and Escape closes only it', async () => {
    const [value, open] = [storeOf('2024-03-14'), storeOf(true)]
    show(() => modal({ title: 'Plan', open }, () => dateField({ 'aria-label': 'Day', value })))
    await userEvent.click(trigger())
    await motionEnded()
    expect(isOnTop(day('2024-03-29'))).toBe(true)
    await userEvent.keyboard('{Escape}')
    await expect.element(popup()).not.toBeInTheDocument()
    expect(open.current).toBe(true)
    await userEvent.keyboard('{Enter}{ArrowRight}{Enter}')
    expect(value.current).toBe('2024-03-15')
  })
})

describe("as a table cell's editor", () => {
  async function edit() {
    const rows = storeOf([{ id: 1, due: '2024-03-14' }])
    const columns = [{ field: 'due', title: 'Due', editor: (props) => dateField(props) }]
    show(() => [
      dataTable({ label: 'Tasks', rows, rowId: (row) => row.id, columns }),
      h.button({ style: { float: 'right' } }, 'Elsewhere'),
    ])
    await userEvent.click(page.getByRole('gridcell'))
    await userEvent.keyboard('{Enter}')
    await expect.element(page.getByRole('textbox', { name: 'Due' })).toHaveFocus()
    return () => rows.current[0].due
  }

  test('refuses 31 February, and takes a typed day', async () => {
    const due = await edit()
    await userEvent.keyboard('2/31/2024{Enter}')
    expect(page.getByRole('textbox')).toHaveAccessibleDescription(/Enter a real date/)
    expect(due()).toBe('2024-03-14')
    await retype('2/29/2024{Enter}')()
    expect([due(), page.getByRole('textbox').query()]).toEqual(['2024-02-29', null])
  })

  test('stays while its calendar is open, and takes a picked day', async () => {
    const due = await edit()
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}{Escape}')
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}{ArrowRight}{Enter}{Enter}')
    expect(due()).toBe('2024-03-15')
    await userEvent.keyboard('{Enter}')
    await userEvent.click(trigger())
    await userEvent.click(day('2024-03-20'))
    await mouse.click(page.getByRole('button', { name: 'Elsewhere' }))
    expect(due()).toBe('2024-03-20')
  })
})
