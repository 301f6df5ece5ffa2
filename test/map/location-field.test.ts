import { formControl, h, storeOf } from 'tinct-ui'
import { locationField } from 'tinct-ui/map'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../support/conformance.js'
import { controlConformance } from '../support/control-conformance.js'
import { takeErrorTexts } from '../support/errors.js'
import { centerOf, mouse } from '../support/pointer.js'
import { expectAccessible, shadowRoot, show } from '../support/view.js'

const inputIn = (root) => root.querySelector('input')
const TILE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>'
const ORIGIN = { lat: 0, lng: 0 }
/** At zoom 2 the world is 1,024 pixels wide, so 64 of them are 22.5 degrees. */
const near = (lat, lng) => ({ lat: expect.closeTo(lat, 0), lng: expect.closeTo(lng, 0) })

conformance(
  'locationField',
  (props) => locationField({ 'aria-label': 'Site', attribution: 'Survey', ...props }),
  {
    labelled: inputIn,
  },
)

controlConformance('locationField', {
  make: locationField,
  values: [
    { lat: 48.5, lng: -2.25 },
    { lat: 1, lng: 2 },
  ],
  change: () => userEvent.keyboard('{Control>}a{/Control}1 2{Tab}'),
  shown: (root) => inputIn(root).value,
  submitted: [['48.5,-2.25'], ['1,2']],
  empty: null,
  role: 'textbox',
})

async function setUp(first, props, parent) {
  const value = storeOf(first)
  const field = () => locationField({ value, center: ORIGIN, zoom: 2, ...props })
  const host = show(
    () => h.form({ css: { width: '600px' } }, formControl({ label: 'Site' }, field())),
    parent,
  )
  const map = host.querySelector('[role=application]')
  await expect.poll(() => map.ariaBusy, { timeout: 20_000 }).toBeNull()
  const pin = () => host.querySelector('[data-part=pin]')
  return {
    value,
    host,
    map,
    pin,
    at: (x, y = 0) => ({ x: centerOf(map).x + x, y: centerOf(map).y + y }),
    pinOffset: () => centerOf(pin()).x - centerOf(map).x,
    press: (keys) => (map.focus(), userEvent.keyboard(keys)),
  }
}

test('a click picks, the pin is dragged, and the button clears', async () => {
  const { value, host, pin, at, pinOffset } = await setUp(null)
  await mouse.click(at(64))
  expect(value.current).toEqual(near(0, 22.5))
  expect(pinOffset()).toBeCloseTo(64, -0.5)
  await expectAccessible(host)
  const { x, y } = centerOf(pin())
  await mouse.move({ x, y })
  await mouse.down()
  await mouse.move({ x: x - 128, y }, 4)
  await mouse.up()
  expect(value.current).toEqual(near(0, -22.5))
  await page.getByRole('button', { name: 'Clear' }).click()
  expect([value.current, pin()]).toEqual([null, null])
})

test.each([
  ['{ArrowRight}{Enter}', near(0, 22.5)],
  ['{ArrowLeft}{ArrowUp} ', near(21.9, -22.5)],
  ['{Shift>}{ArrowDown}{/Shift}{Enter}', near(-1.4, 0)],
  ['+{ArrowRight}{Enter}', near(0, 11.25)],
  ['-{ArrowRight>5/}{Enter}', near(0, -135)],
  ['{Delete}', null],
])('the keys %s pick %o, and say so', async (keys, expected) => {
  const { value, press, host } = await setUp(ORIGIN)
  await press(keys)
  expect(value.current).toEqual(expected)
  expect(host.querySelector('[role=status]').textContent).toMatch(
    expected ? /^Picked / : /No place/,
  )
})

test('a button zooms up to the limit', async () => {
  await setUp(ORIGIN, { maxZoom: 3 })
  const zoomIn = page.getByRole('button', { name: 'Zoom in' })
  await zoomIn.click()
  await expect.element(zoomIn).toHaveAttribute('aria-disabled', 'true')
})

test('it can be removed in the middle of a zoom', async () => {
  const { host } = await setUp(ORIGIN)
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  host.querySelector('[aria-label="Zoom in"]').click()
  await new Promise(requestAnimationFrame)
  expect(host.querySelector('.leaflet-zoom-anim')).not.toBeNull()
  host.unmount()
  expect(() => vi.runOnlyPendingTimers()).not.toThrow()
})

test('the wheel zooms once the map has been clicked, and not before', async () => {
  const { at, map } = await setUp(null, { maxZoom: 3 })
  const wheels = []
  map.parentElement.addEventListener('wheel', (event) => wheels.push(event.defaultPrevented))
  await mouse.move(at(0))
  await mouse.wheel(-200)
  await expect.poll(() => wheels).toEqual([false])
  await mouse.click(at(64))
  await mouse.wheel(-200)
  const zoomIn = page.getByRole('button', { name: 'Zoom in' })
  await expect.element(zoomIn).toHaveAttribute('aria-disabled', 'true')
})

test.each(['readOnly', 'disabled'])(
  '%s takes no place from the pointer or the keys',
  async (state) => {
    const { value, at, press } = await setUp(ORIGIN, { [state]: true })
    await mouse.click(at(64))
    await press('{ArrowUp}{Enter}{Delete}')
    expect(value.current).toBe(ORIGIN)
  },
)

test('a place out of view is brought in, in a shadow root too', async () => {
  const { value, pinOffset } = await setUp(ORIGIN, { zoom: 8 }, shadowRoot())
  value.set({ lat: 10, lng: 179 })
  expect(pinOffset()).toBeCloseTo(0, -0.5)
})

test('text that is no place stays, says why, and blocks the form', async () => {
  const { value, host } = await setUp(ORIGIN)
  const input = page.getByRole('textbox', { name: 'Site' })
  await input.fill('91, 10')
  await userEvent.tab()
  await expect.element(input).toHaveAccessibleDescription(/Enter a latitude and a longitude/)
  expect([value.current, inputIn(host).value, host.firstChild.checkValidity()]).toEqual([
    ORIGIN,
    '91, 10',
    false,
  ])
})

test('tiles that fail say so, and can be tried again', async () => {
  let address = 'data:,'
  const { host } = await setUp(null, { tiles: { url: () => address } })
  await expect.element(page.getByRole('alert')).toHaveTextContent('The map could not be loaded.')
  address = TILE
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect.poll(() => host.querySelector('.leaflet-tile-loaded')).not.toBeNull()
  expect(page.getByRole('alert').query()).toBeNull()
})

test('shapes that come late are drawn and fitted, and bad ones reported', async () => {
  const geoJson = storeOf(undefined)
  const { value, host, press } = await setUp(null, { geoJson, center: undefined, zoom: undefined })
  geoJson.set({
    type: 'LineString',
    coordinates: [
      [10, 50],
      [10.2, 50.2],
    ],
  })
  expect(host.querySelectorAll('.leaflet-overlay-pane path')).toHaveLength(1)
  await press('{Enter}')
  expect(value.current).toEqual(near(50.1, 10.1))
  geoJson.set({ type: 'Blob', coordinates: [] })
  expect(takeErrorTexts()).toEqual([
    expect.stringContaining('geoJson of a locationField cannot be drawn'),
  ])
})

test.each([
  [{ value: { lat: 120, lng: 0 } }, 'value of a locationField is { lat, lng }'],
  [{ center: [1, 2] }, 'center of a locationField'],
  [{ minZoom: 9, maxZoom: 3 }, 'zooms of a locationField'],
])('%o is refused with its cause', (props, message) => {
  expect(() => show(() => locationField(props))).toThrow(message)
})
