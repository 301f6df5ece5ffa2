import {
  button,
  form,
  formControl,
  inputField,
  renderIf,
  storeOf,
  submitButton,
  validation,
} from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { settled } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import { shadowRoot, showElement } from '../../support/view.js'
import { ADA, email, name, save, setUp, summary } from './form-page.js'

conformance('form', (props) =>
  form(props, formControl({ label: 'Name' }, inputField()), submitButton('Save')),
)

describe('a field shows its messages', () => {
  test('once it is left, and from then on as it is edited', async () => {
    const { element } = setUp()
    await userEvent.type(email, 'a')
    expect(element.querySelector('[aria-invalid]')).toBeNull()
    await userEvent.tab()
    expect(email).toHaveAccessibleDescription('No address')
    expect(name).not.toHaveAccessibleDescription()
    await userEvent.type(email, '{End}@example.com')
    expect(email).not.toHaveAccessibleDescription()
  })

  test('not if it came after the submit', async () => {
    const more = storeOf(false)
    const { store } = setUp({}, (person) =>
      renderIf(more, () =>
        formControl({ label: 'Again' }, inputField({ value: person.at('name') })),
      ),
    )
    await save.click()
    await expect.element(name).toHaveAccessibleDescription('Enter a name')
    more.set(true)
    await settled()
    expect(store.valid.current).toBe(false)
    expect(page.getByRole('textbox', { name: 'Again' })).not.toHaveAccessibleDescription()
  })

  test.each([
    ['mouse', mouse.click],
    ['finger', finger.tap],
  ])('only after the click of a %s that left it', async (_, click) => {
    const onClick = vi.fn()
    setUp({}, () => button({ onClick }, 'Help'))
    await userEvent.type(email, 'a')
    const help = page.getByRole('button', { name: 'Help' }).element()
    const { top } = help.getBoundingClientRect()
    await click({ x: centerOf(help).x, y: top + 3 })
    await expect.element(email).toHaveAccessibleDescription('No address')
    expect(help.getBoundingClientRect().top).toBeGreaterThan(top + 3)
    expect(onClick).toHaveBeenCalledOnce()
  })

  test('not after a success, when the app empties the store', async () => {
    const { store, element } = setUp({
      value: ADA,
      onSubmit: () => store.set({ name: '', email: '' }),
    })
    await save.click()
    await expect.element(name).toHaveValue('')
    expect(element.querySelector('[aria-invalid]')).toBeNull()
  })
})

describe('a reset', () => {
  test('by a click that also leaves a field makes all pristine', async () => {
    const { store, element } = setUp({ errorSummary: true })
    await save.click()
    await userEvent.type(email, 'a')
    await page.getByRole('button', { name: 'Reset' }).click()
    await settled()
    expect(store.current).toEqual({ name: '', email: '' })
    expect(email).toHaveValue('')
    await store.validate()
    expect(element.querySelector('[aria-invalid], [role=group]')).toBeNull()
  })

  test('goes to defaultValue, in a shadow root too, and drops a pending submit', async () => {
    const defaultValue = storeOf(ADA)
    const { store, element, onSubmit } = setUp({
      value: ADA,
      defaultValue,
      parent: shadowRoot(),
      onSubmit: (_, { signal }) =>
        new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
    })
    await save.click()
    defaultValue.set({ ...ADA, name: 'Grace' })
    element.reset()
    await settled()
    expect(onSubmit.mock.calls[0][1].signal.aborted).toBe(true)
    expect([store.current.name, name.element().value]).toEqual(['Grace', 'Grace'])
    expect(element).not.toHaveAttribute('data-pending')
    expect(summary.query()).toBeNull()
  })
})

test("typing in one of 1,000 validated fields changes no other field's DOM", async () => {
  const check = validation((all, report) => {
    for (const one of all.elements()) if (one.data.length < 2) report.error(one, 'Too short')
  })
  const store = storeOf(Array(1000).fill(''), { validation: check })
  const element = showElement(() =>
    form(
      { store, onSubmit() {} },
      store.current.map((_, index) =>
        formControl({ label: `Field ${index}` }, inputField({ value: store.at(index) })),
      ),
    ),
  )
  element.requestSubmit()
  await settled()
  expect(element.querySelectorAll('[aria-invalid]')).toHaveLength(1000)
  const own = element.querySelectorAll('[data-part=formControl]')[500]
  own.querySelector('input').focus()
  await settled()

  const changed = []
  const observer = new MutationObserver((all) => changed.push(...all.map(({ target }) => target)))
  observer.observe(element, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  })
  await userEvent.keyboard('abc')
  observer.disconnect()
  expect(store.current[500]).toBe('abc')
  expect(changed.length).toBeGreaterThan(0)
  expect(changed.filter((node) => !own.contains(node))).toEqual([])
}, 300_000)
