import { checkbox, h, storeOf, toggleSwitch } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import { show, showElement, styleOf } from '../../support/view.js'

const inputOf = (root) => root.querySelector('input')

describe.each([
  ['checkbox', checkbox, 'checkbox'],
  ['toggleSwitch', toggleSwitch, 'switch'],
])('%s', (name, make, role) => {
  const input = page.getByRole(role)

  conformance(name, (props) => make({ value: true, description: 'Weekly', ...props }, 'News'), {
    labelled: inputOf,
  })

  controlConformance(name, {
    make,
    role,
    values: [false, true],
    empty: false,
    change: () => userEvent.keyboard(' '),
    shown: (root) => inputOf(root).checked,
    submitted: [[], ['on']],
    sized: inputOf,
  })

  test('Space, a click on the label and a tap each flip it once', async () => {
    const onChange = vi.fn()
    show(() => make({ onChange }, 'I agree'))
    await userEvent.keyboard('{Tab} ')
    await page.getByText('I agree').click()
    await finger.tap(input)
    await expect.poll(() => onChange.mock.calls).toEqual([[true], [false], [true]])
    expect(input).toHaveAccessibleName('I agree')
  })

  test('with no label, its target is still 24px', async () => {
    show(() => h.div({ css: { padding: 'huge' } }, make({ size: 'small', 'aria-label': 'Row' })))
    const { x, y } = centerOf(input)
    for (const offset of [-11.5, 11.5]) {
      expect(document.elementFromPoint(x + offset, y + offset)).toBe(input.element())
    }
  })

  test('its descriptions are no part of its name, and can change', () => {
    const description = storeOf(['Once a week.', 'No ads.'])
    show(() => make({ description }, 'News'))
    expect(input).toHaveAccessibleName('News')
    expect(input).toHaveAccessibleDescription('Once a week. No ads.')
    description.set([])
    expect(input).not.toHaveAttribute('aria-describedby')
  })

  test('the pointer does not change it while read-only', async () => {
    const onChange = vi.fn()
    show(() => make({ value: true, readOnly: true, onChange }, 'News'))
    await mouse.click(input)
    await mouse.click(page.getByText('News'))
    expect(input).toBeChecked()
    expect(input).toHaveAttribute('aria-readonly', 'true')
    expect(onChange).not.toHaveBeenCalled()
  })

  test('shows no change that its value has not taken', async () => {
    const onChange = vi.fn()
    show(() => make({ value: () => false, onChange }, 'News'))
    await input.click()
    expect(onChange).toHaveBeenCalledExactlyOnceWith(true)
    expect(input).not.toBeChecked()
  })

  test('submits its submitValue to the form that it names', () => {
    const form = showElement(() => [
      h.form({ id: 'order' }),
      make({ form: 'order', name: 'gift', submitValue: 'wrap', value: true }, 'Wrap it'),
    ])
    expect([...new FormData(form)]).toEqual([['gift', 'wrap']])
  })
})

describe('an indeterminate checkbox', () => {
  const input = page.getByRole('checkbox')

  test.each([false, true])('with the value %s is checked by Space', async (first) => {
    const value = storeOf(first)
    const form = showElement(() => h.form(checkbox({ value, indeterminate: true }, 'All')))
    const shapes = () => [...form.querySelectorAll('path')].map((path) => styleOf(path).display)
    expect(input).toBePartiallyChecked()
    expect(shapes()).toEqual(['none', 'inline'])
    await userEvent.keyboard('{Tab} ')
    expect([value.current, input.element().indeterminate]).toEqual([true, false])
    expect(shapes()).toEqual(['inline', 'none'])
    form.reset()
    expect(input).toBePartiallyChecked()
  })

  test('follows a function, and stays while read-only', async () => {
    const [count, readOnly] = [storeOf(1), storeOf(true)]
    show(() =>
      checkbox(
        {
          readOnly,
          value: () => count.current === 2,
          indeterminate: () => count.current === 1,
          onChange: (all) => count.set(all ? 2 : 0),
        },
        'All',
      ),
    )
    await mouse.click(input)
    expect(input).toBePartiallyChecked()
    readOnly.set(false)
    await mouse.click(input)
    expect([count.current, input.element().indeterminate]).toEqual([2, false])
    count.set(1)
    expect(input).toBePartiallyChecked()
  })
})

test('Enter flips a switch, and submits the form of a checkbox', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault())
  show(() => h.form({ onSubmit }, toggleSwitch('Wi-Fi'), checkbox('News'), h.button('Save')))
  await userEvent.keyboard('{Tab}{Enter}')
  expect(page.getByRole('switch')).toBeChecked()
  expect(onSubmit).not.toHaveBeenCalled()
  await userEvent.keyboard('{Tab}{Enter}')
  expect(page.getByRole('checkbox')).not.toBeChecked()
  expect(onSubmit).toHaveBeenCalledOnce()
})
