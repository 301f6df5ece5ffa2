import { readFile } from 'node:fs/promises'
import { expect, onTestFinished, test } from 'vitest'
import { watchViolations } from '../interop/violations.js'
import { driverOf } from '../support/drivers/index.js'
import { computed } from '../support/site.js'
import { useAdmin } from './admin-page.js'

const { open, serve } = useAdmin()

/** The app on its first page, with its violations watched from before it loaded. */
async function openWatched() {
  const admin = await open('/api/session')
  const violations = await watchViolations(admin.page)
  // Firefox tells of a violation as an error too.
  const otherErrors = () => admin.errors.splice(0).filter((text) => !text.includes('blocked'))
  onTestFinished(() => expect(otherErrors()).toEqual([]))
  await admin.page.goto(`${admin.server.origin}/welcome`)
  await admin.sees('Everything the base needs')
  return { ...admin, violations }
}

/** The text of the file that an action saves. */
async function savedBy(page, action) {
  const [{ path }] = await Promise.all([driverOf(page).nextDownload(page), action()])
  return readFile(path, 'utf8')
}

test('every address of the page has the policy, with a nonce of its own', async () => {
  const { origin } = await serve()
  const nonces = new Set()
  for (const path of ['/', '/index.html', '/products/1?a=b', '/assets/missing.js']) {
    const response = await fetch(origin + path)
    const policy = response.headers.get('content-security-policy')
    const [, nonce] = /'nonce-(.{24})'/.exec(policy)
    expect(policy.split('; ')).toEqual(
      expect.arrayContaining([
        "default-src 'none'",
        `script-src 'nonce-${nonce}'`,
        `style-src 'nonce-${nonce}'`,
        "require-trusted-types-for 'script'",
        "trusted-types 'none'",
      ]),
    )
    expect(await response.text()).toContain(`nonce="${nonce}"`)
    nonces.add(nonce)
  }
  expect(nonces.size).toBe(4)
})

test('the browser enforces the policy', async () => {
  const { page, violations } = await openWatched()
  await page.evaluate(() => {
    const textContent = 'body { display: none }'
    document.head.append(Object.assign(document.createElement('style'), { textContent }))
  })
  expect(await computed(page.locator('body'), 'display')).toBe('block')
  expect(await violations()).toEqual(['style-src-elem'])

  await expect(page.evaluate(() => (document.body.innerHTML = '<p>'))).rejects.toThrow()
  await expect(page.evaluate(() => window.trustedTypes.createPolicy('any', {}))).rejects.toThrow()
  expect(await violations()).toEqual(['require-trusted-types-for', 'trusted-types'])
})

test('no page, dialog, toast, menu, table action or export breaks it', async () => {
  const { page, server, named, press, sees, signIn, violations } = await openWatched()
  async function choose(opener, role, name) {
    await opener.click()
    await named(role, name).click()
  }

  await choose(named('button', 'Theme'), 'menuitemradio', 'Dark')
  await press('Sign in')
  await signIn('admin')
  await sees('Running low')

  await named('link', 'Orders').click()
  await press('Ship order #5359')
  await sees('Order #5359 is on its way.')
  await named('columnheader', 'Total').click()
  await press('Next page')
  await choose(named('combobox', 'Status'), 'option', 'Shipped')
  await choose(named('button', 'Columns'), 'menuitemcheckbox', 'Items')
  await page.keyboard.press('Escape')
  expect(await savedBy(page, () => press('Export'))).toContain('\r\n5359,')

  await named('link', 'Products').click()
  await named('link', 'New product').click()
  await press('Save')
  await sees('Enter a price above zero')
  await named('textbox', 'Name').fill('Boots')
  await named('link', 'Overview').click()
  await named('alertdialog', 'Discard your changes?').getByText('Discard', { exact: true }).click()
  await named('link', 'Products').click()
  await named('searchbox', 'Search products').fill('kettle')
  await named('link', 'Comet kettle').click()
  await choose(named('combobox', 'Category'), 'option', 'Travel')
  await press('Save')
  await sees('Comet kettle was saved.')
  await press('Delete')
  await named('alertdialog', 'Delete Comet kettle?').getByText('Delete', { exact: true }).click()
  await sees('Comet kettle was deleted.')

  await page.setViewportSize({ width: 375, height: 800 })
  await choose(named('button', 'Navigation'), 'link', 'Overview')
  await choose(named('button', 'Account: admin'), 'menuitem', 'Sign out')
  await choose(named('button', 'Language'), 'menuitemradio', 'Deutsch')
  await named('button', 'Anmelden').waitFor()
  expect(await violations()).toEqual([])

  await page.goto(`${server.origin}/nowhere`)
  await page.getByRole('heading').waitFor()
  // Only the inline script in the head sets this, and only the inline sheet reads it.
  expect(await page.locator('html').getAttribute('data-tinct-choice')).toBe('dark')
  expect(await violations()).toEqual([])
})
