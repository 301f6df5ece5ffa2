import { button, mount, setTheme } from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'
import { expect, onTestFinished, test } from 'vitest'
import { useTheme } from '../support/view.js'

test.each([
  ['the document', (host) => host],
  ['a shadow root', (host) => host.attachShadow({ mode: 'open' })],
])('a control in %s takes a new theme at once, and keeps its transitions', async (_, placeIn) => {
  const host = document.body.appendChild(document.createElement('div'))
  useTheme(light)
  let save
  const unmount = mount(placeIn(host), () => (save = button('Save')))
  onTestFinished(() => {
    unmount()
    host.remove()
  })
  expect(getComputedStyle(save).color).toBe('rgb(255, 255, 255)')

  setTheme(dark)
  expect(getComputedStyle(save).color).toBe('rgb(13, 19, 56)')
  expect(save.getAnimations()).toEqual([])
  await expect.poll(() => getComputedStyle(save).transitionDuration).toBe('0.12s')
  expect(save.getAnimations()).toEqual([])
})
