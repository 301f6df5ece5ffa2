import { button, mount, setTheme } from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'
import { expect, onTestFinished, test } from 'vitest'

test.each([
  ['the document', (host) => host],
  ['a shadow root', (host) => host.attachShadow({ mode: 'open' })],
])('a control in %s takes a new theme at once, and keeps its transitions', (_, placeIn) => {
  const host = document.body.appendChild(document.createElement('div'))
  setTheme(light)
  let save
  const unmount = mount(placeIn(host), () => (save = button('Save')))
  onTestFinished(() => {
    unmount()
    host.remove()
    setTheme(light)
  })
  expect(getComputedStyle(save).color).toBe('rgb(255, 255, 255)')

  setTheme(dark)
  expect(getComputedStyle(save).color).toBe('rgb(13, 19, 56)')
  expect(save.getAnimations()).toEqual([])
  expect(getComputedStyle(save).transitionDuration).toBe('0.12s')
})
