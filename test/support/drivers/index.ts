import type { Page } from 'playwright'
import { chromium } from './chromium.js'
import type { Driver } from './driver.js'
import { firefox } from './firefox.js'

/** The driver for the browser that a page is in. */
export function driverOf(page: Page): Driver {
  return page.context().browser()?.browserType().name() === 'chromium' ? chromium : firefox
}
