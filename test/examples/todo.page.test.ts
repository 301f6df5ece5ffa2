import { expect, test } from 'vitest'
import { expectAccessiblePage, useExample } from './example.js'

const example = useExample('todo')

async function openWith(titles, path) {
  const { page, errors } = await example.open(path)
  const named = (role, name) => page.getByRole(role, { name, exact: true })
  for (const title of titles) {
    await named('textbox', 'New task').fill(title)
    await page.keyboard.press('Enter')
  }
  const fields = page.getByRole('listitem').getByRole('textbox')
  const shown = expect.poll(() => fields.evaluateAll((inputs) => inputs.map(({ value }) => value)))
  const count = expect.poll(() =>
    page.getByRole('status').filter({ hasText: 'left' }).textContent(),
  )
  return { page, errors, named, shown, count }
}

test('tasks are added, ticked off, filtered, cleared and kept', async () => {
  const { page, named, shown, count } = await openWith(
    ['Water', '  ', '<b>Sweep</b>'],
    '/#/nowhere',
  )
  await shown.toEqual(['Water', '<b>Sweep</b>'])
  await count.toBe('2 tasks left')
  await named('checkbox', 'Water').press('Space')
  await count.toBe('1 task left')
  await expectAccessiblePage(page)

  await named('link', 'Active').click()
  await shown.toEqual(['<b>Sweep</b>'])
  await named('link', 'Completed').click()
  await page.reload()
  await shown.toEqual(['Water'])
  expect(await named('link', 'Completed').getAttribute('aria-current')).toBe('page')
  expect(await named('link', 'All').getAttribute('aria-current')).toBeNull()

  await named('button', 'Clear completed').click()
  await page.getByText('Nothing here.').waitFor()
  await page.goBack()
  await shown.toEqual(['<b>Sweep</b>'])
})

test('an edit and a deletion are one step each to undo', async () => {
  const { page, named, shown } = await openWith(['Water', 'Sweep'])
  await named('textbox', 'Edit Water').press('End')
  await page.keyboard.type(' the moss')
  await page.keyboard.press('Enter')
  await page.keyboard.type(' twice')
  await page.keyboard.press('Escape')
  await named('textbox', 'Edit Sweep').fill('')
  await page.keyboard.press('Tab')
  await shown.toEqual(['Water the moss', 'Sweep'])

  await page.keyboard.press('Enter')
  await shown.toEqual(['Water the moss'])
  await named('button', 'Undo').click()
  await shown.toEqual(['Water the moss', 'Sweep'])
  await named('button', 'Undo').click()
  await shown.toEqual(['Water', 'Sweep'])
})

test('it says when tasks cannot be saved, and overwrites nothing', async () => {
  const { page, errors, named, shown } = await openWith(['Water'])
  const key = await page.evaluate(() => localStorage.key(0))
  await page.evaluate((name) => localStorage.setItem(name, '{"cut off'), key)
  await page.reload()
  await named('textbox', 'New task').fill('Sweep')
  await page.keyboard.press('Enter')
  await shown.toEqual(['Sweep'])
  expect(await page.getByRole('alert').textContent()).toBe('Tasks are not being saved.')
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"cut off')
  expect(errors.splice(0)).toEqual([expect.stringContaining(key)])
})
