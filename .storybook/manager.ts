import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import type { GlobalsUpdatedPayload } from 'storybook/internal/types'
import { addons } from 'storybook/manager-api'
import { dark, light } from 'tinct-ui/themes'
import { chromeTheme } from './chrome-theme.js'

addons.setConfig({ theme: chromeTheme(light) })

addons.register('tinct/follow-theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: GlobalsUpdatedPayload) => {
    api.setOptions({ theme: chromeTheme(globals.theme === 'dark' ? dark : light) })
  })
})
