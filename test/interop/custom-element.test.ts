import { h, renderIf, storeOf } from 'tinct-ui'
import { dark } from 'tinct-ui/themes'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import '../../examples/interop/size-picker.js'
import { expectAccessible, rgb, show, styleOf, useTheme } from '../support/view.js'

const select = page.getByRole('combobox')

/** A form with a picker, made from markup as a page that knows nothing of the kit would. */
function showForm(attributes = '') {
  const host = show(() => undefined)
  host.innerHTML = `<form><fieldset>
    <size-picker label="Size" name="size" ${attributes}></size-picker>
  </fieldset></form>`
  const [form, fieldset, picker] = host.querySelectorAll('form, fieldset, size-picker')
  return { form, fieldset, picker, sent: () => new FormData(form).get('size') }
}

async function choose(name) {
  await select.click()
  await page.getByRole('option', { name, exact: true }).click()
}

test("attributes and properties go in, and only the user's changes come out", async () => {
  const { form, picker } = showForm('value="M"')
  const changes = vi.fn(({ target }) => target.value)
  form.addEventListener('change', changes)
  await expect.element(select).toHaveTextContent('M')

  picker.setAttribute('label', 'Shoe size')
  picker.sizes = ['41', '42']
  picker.value = '41'
  await expect.element(page.getByRole('combobox', { name: 'Shoe size' })).toHaveTextContent('41')
  await choose('42')
  expect(changes).toHaveBeenCalledOnce()
  expect(changes).toHaveLastReturnedWith('42')
})

test('it is required, submitted, reset and disabled with its form', async () => {
  const { form, fieldset, picker, sent } = showForm('required')
  expect(form.reportValidity()).toBe(false)
  expect(picker.shadowRoot.activeElement).toBe(select.element())
  await choose('L')
  expect([form.checkValidity(), sent()]).toEqual([true, 'L'])

  form.reset()
  expect([form.checkValidity(), sent()]).toEqual([false, null])
  await expect.element(select).not.toHaveTextContent('L')
  fieldset.disabled = true
  await expect.element(select).toBeDisabled()
})

test("its list is styled in the page's theme, and is not clipped", async () => {
  useTheme(dark)
  const { form, fieldset, picker } = showForm()
  fieldset.style.overflow = 'clip'
  await select.click()
  const option = page.getByRole('option', { name: 'L', exact: true })
  expect(styleOf(option).color).toBe(rgb(dark.colors.font))
  await expectAccessible(form)
  const { x, y } = option.element().getBoundingClientRect()
  expect(y).toBeGreaterThan(fieldset.getBoundingClientRect().bottom)
  expect(picker.shadowRoot.elementFromPoint(x + 9, y + 9).closest('[role=option]')).toBe(
    option.element(),
  )
  await userEvent.keyboard('{Escape}')
})

test('a move keeps its view, a removal ends it, and its value outlasts both', async () => {
  const { form, picker, sent } = showForm('value="S"')
  const first = select.element()
  form.append(picker)
  await choose('M')
  expect(select.element()).toBe(first)

  await select.click()
  picker.remove()
  await expect.poll(() => picker.shadowRoot.childNodes.length).toBe(0)
  form.append(picker)
  await expect.element(select).toHaveTextContent('M')
  expect(sent()).toBe('M')
})

test('it outlives the Tinct view that first inserted it', async () => {
  const picker = h['size-picker']({ label: 'Size' })
  const isShown = storeOf(false)
  const first = show(() => renderIf(isShown, () => h.div(picker)))
  isShown.set(true)
  show(() => undefined).append(picker)
  first.unmount()
  await choose('L')
  expect(picker.value).toBe('L')
})
