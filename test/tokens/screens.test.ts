import { extendTheme, setTheme } from 'tinct-ui'
import { themeFromColor } from 'tinct-ui/tokens'
import { expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { dashboardScreen } from '../../stories/screens/dashboard/view.js'
import { settingsScreen } from '../../stories/screens/settings/view.js'
import { signInScreen } from '../../stories/screens/sign-in/view.js'
import { expectAccessible, rgb, show, styleOf, useTheme } from '../support/view.js'

const HARD = [
  ['yellow', 'AA'],
  ['black', 'AA'],
  ['white', 'AA'],
  ['#ff0000', 'AAA'],
]

test.each([
  ['dashboard', dashboardScreen, 'New order'],
  ['settings', settingsScreen, /^Save/],
  ['sign-in', signInScreen, 'Sign in'],
])(
  'axe finds no weak text on the %s screen under hard colours',
  async (_, screen, action) => {
    onTestFinished(() => page.viewport(1024, 768))
    await page.viewport(1280, 900)
    useTheme(extendTheme(themeFromColor('teal').light, { colors: { fontMuted: '#aaa' } }))
    const host = show(screen)
    const button = page.getByRole('button', { name: action, exact: true }).first()
    // Axe does see this screen's text: it objects to a grey that is too pale.
    await expect(expectAccessible(host, { runOnly: 'color-contrast' })).rejects.toThrow()

    for (const [color, level] of HARD) {
      for (const theme of Object.values(themeFromColor(color, { level }))) {
        setTheme(theme)
        expect(styleOf(button).backgroundColor).toBe(rgb(theme.colors.primary.main))
        const runOnly = level === 'AAA' ? 'color-contrast-enhanced' : 'color-contrast'
        await expectAccessible(host, { runOnly, resultTypes: ['violations'] })
      }
    }
  },
  120_000,
)
