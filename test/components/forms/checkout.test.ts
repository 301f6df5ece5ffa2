import { localeScope, storeOf } from 'tinct-ui'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { Basic, InArabic } from '../../../stories/forms/checkout.stories.js'
import { expectAccessible, show } from '../../support/view.js'
import { typeKeys } from './typing.js'

const english = {
  language: 'English',
  story: Basic,
  direction: 'ltr',
  forward: '{ArrowRight}',
  typed: { name: 'Ada Lovelace', street: '12 Nile Street', city: 'alex', product: 's', count: '3' },
  names: {
    name: 'Full name',
    email: 'Email',
    city: 'City',
    add: 'Add item',
    product: 'Product',
    moveUp: 'Move Item 2 up',
    standard: 'Standard',
    terms: 'I accept the terms of sale',
  },
  errors: { count: 'There are 5 problems', name: 'Enter your name', city: /Choose a city/ },
  products: ['Saffron', 'Yemeni coffee'],
  thanks: 'Thank you, Ada Lovelace',
  receipt: 'Your order of €121.00 is on its way to 12 Nile Street, Alexandria.',
}

const arabic = {
  language: 'Arabic',
  story: InArabic,
  direction: 'rtl',
  forward: '{ArrowLeft}',
  // The city is typed without its hamza, as most people do.
  typed: { name: 'ليلى حسن', street: '١٢ شارع النيل', city: 'اسكند', product: 'ز', count: '٣' },
  names: {
    name: 'الاسم الكامل',
    email: 'البريد الإلكتروني',
    city: 'المدينة',
    add: 'إضافة عنصر',
    product: 'المنتج',
    moveUp: 'نقل العنصر ٢ لأعلى',
    standard: 'عادي',
    terms: 'أوافق على شروط البيع',
  },
  errors: { count: 'توجد ٥ مشكلات', name: 'أدخل اسمك', city: /اختر مدينة/ },
  products: ['زعفران', 'بن يمني'],
  thanks: 'شكرًا لك يا ليلى حسن',
  receipt: /١٢١٫٠٠\s€.* في طريقه إلى ١٢ شارع النيل، الإسكندرية/,
}

const press = (keys) => userEvent.keyboard(keys)
const named = (role, name) => page.getByRole(role, { name, exact: true })

/** Presses Tab until a control has the focus, and fails if it is not among the next stops. */
async function tabTo(control) {
  const hasFocus = () => control.element() === document.activeElement
  for (let presses = 0; presses < 8 && !hasFocus(); presses++) await press('{Tab}')
  expect(control).toHaveFocus()
}

test.each([english, arabic])('the checkout is completed by keyboard in $language', async (user) => {
  const { typed, names, errors } = user
  const host = show(user.story.render)
  const name = named('textbox', names.name)
  const city = named('combobox', names.city)
  const products = named('combobox', names.product)

  await tabTo(name)
  expect(name).toHaveStyle({ direction: user.direction })
  await press('{Enter}')
  await expect.element(name).toHaveAccessibleDescription(errors.name)
  expect(city).toHaveAccessibleDescription(errors.city)
  expect(page.getByText(errors.count)).toHaveRole('status')
  await expectAccessible(host)

  await typeKeys(typed.name)
  await tabTo(named('textbox', names.email))
  await press('ada@example.com{Tab}')
  await typeKeys(typed.street)
  await tabTo(city)
  await typeKeys(typed.city)
  expect(page.getByRole('option').all()).toHaveLength(1)
  await press('{ArrowDown}{Enter}')
  expect(city).not.toHaveAccessibleDescription()

  await tabTo(products)
  await press('{Tab}{ArrowUp}')
  await tabTo(named('button', names.add))
  await press('{Enter}')
  expect(products.nth(1)).toHaveFocus()
  await typeKeys(typed.product)
  await press('{Enter}{Tab}')
  await typeKeys(typed.count)
  await tabTo(named('button', names.moveUp))
  await press(' ')
  expect(products.elements().map((select) => select.textContent)).toEqual(user.products)

  await tabTo(products.nth(1))
  await tabTo(named('radio', names.standard))
  await press(user.forward)
  await tabTo(named('checkbox', names.terms))
  await press(' {Tab}{Enter}')

  // Two of the coffee, three of the saffron, and express delivery.
  await expect.element(named('heading', user.thanks)).toHaveFocus()
  expect(host).toHaveTextContent(user.receipt)
})

test("a switch of language translates the schema's messages and the choices", async () => {
  const locale = storeOf('en')
  show(() => localeScope(locale, Basic.render))
  await tabTo(named('textbox', english.names.name))
  await press('{Enter}')
  locale.set('ar')
  const name = named('textbox', arabic.names.name)
  await expect.element(name).toHaveAccessibleDescription(arabic.errors.name)
  expect(named('combobox', arabic.names.product)).toHaveTextContent('بن يمني')
})
