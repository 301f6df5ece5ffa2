import { afterEach } from 'vitest'
import { commands, page } from 'vitest/browser'
import { watchErrors } from './errors.js'

watchErrors()

// The page outlives a test, and so would its size, its media settings and the pointer's place.
afterEach(async () => {
  if (innerWidth !== 1024 || innerHeight !== 768) await page.viewport(1024, 768)
  if (document.querySelector('body:hover')) await commands.mouseMove({ x: 1100, y: 800 })
})
