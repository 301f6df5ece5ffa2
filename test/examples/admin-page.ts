// Drives examples/admin as a user does.
import { expect } from 'vitest'
import config from '../../examples/admin/vite.config.js'
import { useExample } from './example.js'

function modelOf(opened) {
  const { page, server } = opened
  const named = (role, name) => page.getByRole(role, { name, exact: true })
  return {
    ...opened,
    named,
    press: (name) => named('button', name).last().click(),
    sees: (text) => page.getByText(text).and(page.locator(':visible')).first().waitFor(),
    address: expect.poll(() => page.url().slice(server.origin.length)),
    stored: async (path) => (await page.request.get(`${server.origin}/api/${path}`)).json(),
    async signIn(account, password = 'demo') {
      const dialog = named('dialog', 'Sign in')
      await dialog.getByRole('textbox', { name: 'Account' }).fill(account)
      await dialog.getByRole('textbox', { name: 'Password' }).fill(password)
      await page.keyboard.press('Enter')
    },
  }
}

/** Gives `serve()`, and `open(path, account)`, which signs in first if there is an account. */
export function useAdmin() {
  const { serve, open } = useExample('admin', config)
  return {
    serve,
    async open(path, account, options) {
      const admin = modelOf(await open(path, options))
      if (!account) return admin
      await admin.signIn(account)
      await admin.address.toBe(path)
      return admin
    },
  }
}
