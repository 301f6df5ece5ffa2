import {
  form,
  formControl,
  h,
  inputField,
  renderIf,
  storeOf,
  submitButton,
  validation,
} from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { z } from 'zod'
import { deferred, settled } from '../../support/async.js'
import { takeErrorTexts } from '../../support/errors.js'
import { expectAccessible, showElement } from '../../support/view.js'
import { ADA, email, name, save, setUp, status, summary } from './form-page.js'

describe('a submit with errors', () => {
  test('focuses the first invalid control, and speaks with one voice', async () => {
    const { onSubmit, element } = setUp()
    await save.click()
    await expect.element(name).toHaveFocus()
    expect(name).toHaveAccessibleDescription('Enter a name')
    expect(email).toHaveAccessibleDescription('No address')
    expect(onSubmit).not.toHaveBeenCalled()
    expect(summary.query()).toBeNull()
    expect(status).toHaveTextContent('There are 2 problems')
    expect(element.querySelectorAll('[aria-live=polite]')).toHaveLength(0)
    await userEvent.keyboard('A')
    expect(element.querySelectorAll('[aria-live=polite]')).toHaveLength(1)
  })

  test('lists them with links, until they are mended', async () => {
    const { element } = setUp({ errorSummary: true })
    const address = location.href
    await save.click()
    await expect.element(summary).toHaveAccessibleName('There are 2 problems')
    expect(summary).toHaveAccessibleDescription('Name: Enter a name Email: No address')
    await expectAccessible(element)
    await page.getByRole('link', { name: 'Email: No address' }).click()
    expect([email.element(), location.href]).toEqual([document.activeElement, address])
    await userEvent.keyboard(ADA.email)
    expect(summary).toHaveAccessibleName('There is 1 problem')
    await userEvent.type(name, 'A')
    expect(summary.query()).toBeNull()
  })

  test('shows and focuses an error of no field, also without errorSummary', async () => {
    const { onSubmit } = setUp({
      value: ADA,
      check: (all, report) => report.error(all, 'Sold out'),
    })
    await save.click()
    await expect.element(summary).toHaveFocus()
    expect(summary).toHaveAccessibleDescription('Sold out')
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test("counts the controls' own rules, other stores and inputs from elsewhere", async () => {
    const other = storeOf('', { validation: validation(z.string().min(1, 'Enter a code')) })
    const shown = storeOf(true)
    const { onSubmit } = setUp({ value: ADA, errorSummary: true }, () =>
      renderIf(shown, () => [
        h.details(formControl({ label: 'Town', required: true }, inputField())),
        formControl({ label: 'Site' }, inputField({ type: 'url', value: 'x' })),
        inputField({ 'aria-label': 'Code', value: other }),
        formControl({ label: 'Off', required: true, disabled: true }, inputField()),
        h.input({ 'aria-label': 'Plain', required: true }),
      ]),
    )
    await save.click()
    await expect.element(page.getByRole('textbox', { name: 'Town' })).toHaveFocus()
    expect(
      page
        .getByRole('link')
        .elements()
        .map((link) => link.textContent),
    ).toEqual([
      'Town: This field is required',
      'Site: Enter a web address, such as https://example.com',
      'Code: Enter a code',
      expect.stringMatching(/^Plain: ./),
    ])
    shown.set(false)
    await save.click()
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce()
  })

  test('waits for an async check', async () => {
    const reply = deferred()
    const check = async (person, report) => report.error(person.at('email'), await reply.promise)
    const { onSubmit } = setUp({ value: ADA, check })
    await save.click()
    expect(save).toHaveAttribute('aria-busy', 'true')
    reply.resolve('Taken')
    await expect.element(email).toHaveFocus()
    expect(email).toHaveAccessibleDescription('Taken')
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test('goes through by a button with formNoValidate', async () => {
    const { onSubmit } = setUp({}, () => submitButton({ formNoValidate: true }, 'Draft'))
    await page.getByRole('button', { name: 'Draft' }).click()
    expect(onSubmit.mock.calls[0][1].submitter).toHaveTextContent('Draft')
  })
})

describe('a valid submit', () => {
  test('is pending until it settles, and takes no second one', async () => {
    const reply = deferred()
    const { onSubmit, element } = setUp({ value: ADA, onSubmit: () => reply.promise })
    await userEvent.type(name, '{Enter}{Enter}')
    element.requestSubmit()
    await settled()
    expect(onSubmit).toHaveBeenCalledOnce()
    const [value, { data }] = onSubmit.mock.calls[0]
    expect([value, [...data]]).toEqual([ADA, [['mail', ADA.email]]])
    expect(element).toHaveAttribute('data-pending')
    expect(status).toHaveTextContent('Submitting')
    reply.resolve()
    await expect.element(save).not.toHaveAttribute('aria-busy')
    await save.click()
    expect(onSubmit).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['rejects', { onSubmit: () => Promise.reject(new Error('Offline')) }, ['Offline']],
    ['gives false', { onSubmit: () => false }, []],
    ['has a check that throws', { check: () => Promise.reject(new Error('Broken')) }, ['Broken']],
  ])('that %s says so and keeps the input', async (_, props, reported) => {
    setUp({ value: ADA, ...props })
    await save.click()
    await expect.element(summary).toHaveFocus()
    expect(summary).toHaveAccessibleName(/did not go through/)
    expect(name).toHaveValue('Ada')
    expect(save).not.toHaveAttribute('aria-busy')
    expect(takeErrorTexts()).toEqual(reported)
  })

  test('shows failureText, until a retry', async () => {
    const { onSubmit } = setUp({ value: ADA, failureText: (error) => error.message })
    onSubmit.mockRejectedValueOnce(new Error('Offline'))
    await save.click()
    await expect.element(summary).toHaveAccessibleName('Offline')
    expect(takeErrorTexts()).toEqual(['Offline'])
    await save.click()
    expect(summary.query()).toBeNull()
  })

  test("shows a server's messages by path, each until its field is edited", async () => {
    const { onSubmit } = setUp({ value: ADA })
    onSubmit.mockImplementationOnce((_, { setMessages }) =>
      setMessages([
        { path: '.email', text: 'Taken' },
        { path: 'name', text: 'Reserved' },
        { path: '.plan', text: 'No such plan' },
      ]),
    )
    await save.click()
    await expect.element(name).toHaveFocus()
    expect(summary).toHaveAccessibleDescription('No such plan')
    await userEvent.keyboard('m')
    expect(name).not.toHaveAccessibleDescription()
    expect(email).toHaveAccessibleDescription('Taken')
    await userEvent.keyboard('{Enter}')
    expect(onSubmit).toHaveBeenCalledTimes(2)
    expect(email).not.toHaveAccessibleDescription()
  })

  test('is left to the browser if there is no onSubmit', async () => {
    const dialog = showElement(() =>
      h.dialog(
        { open: true },
        form(
          { method: 'dialog' },
          formControl({ label: 'Name', required: true }, inputField()),
          submitButton({ value: 'saved' }, 'Save'),
        ),
      ),
    )
    await save.click()
    await expect.element(name).toHaveFocus()
    await userEvent.keyboard('Ada{Enter}')
    await expect.poll(() => dialog.returnValue).toBe('saved')
  })
})
