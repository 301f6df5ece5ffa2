import { expect, waitFor } from 'storybook/test'
import { formControl, storeOf } from 'tinct-ui'
import { type Coordinates, locationField, type LocationFieldProps } from 'tinct-ui/map'
import type { Meta, Story } from '../story.js'

export default {
  title: 'Forms/Location field',
  component: locationField,
  async play({ canvasElement }) {
    const pin = () => canvasElement.querySelector('[data-part=pin]')
    await waitFor(() => expect(pin()).toBeVisible(), { timeout: 20_000 })
  },
} satisfies Meta

const plot = (east: number, north: number, width: number) => ({
  type: 'Polygon',
  coordinates: [
    [
      [0, 0],
      [width, 0.2],
      [width - 0.2, 2.2],
      [-0.2, 2],
      [0, 0],
    ].map(([x = 0, y = 0]) => [8 + (east + x) / 1000, 53 + (north + y) / 1600]),
  ],
})

const yard = {
  type: 'GeometryCollection',
  geometries: [plot(0, 0, 4), plot(4.6, 0.23, 2.5), plot(-0.3, 2.6, 2), plot(2.3, 2.73, 4.5)],
}

/** Shapes from GeoJSON, and no request. Click, drag the pin, type, or use the keys on the map. */
export const Basic: Story<LocationFieldProps> = {
  args: { size: 'normal' },
  render: (args) =>
    formControl(
      { label: 'Delivery point', css: { maxWidth: 'normal' } },
      locationField({
        ...args,
        value: storeOf<Coordinates | null>({ lat: 53.0015, lng: 8.0035 }),
        geoJson: yard,
        attribution: 'Made-up site plan',
      }),
    ),
}

function drawTile({ x, y, z }: { x: number; y: number; z: number }): string {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 256V0h256" fill="none" stroke="gray"/><text x="8" y="20" fill="gray" font-family="sans-serif" font-size="12">${z}/${x}/${y}</text></svg>`
  return `data:image/svg+xml,${encodeURIComponent(picture)}`
}

/** These tiles are drawn on the spot. A server's have a `url` such as `/tiles/{z}/{x}/{y}.png`. */
export const Tiles: Story = {
  render: () =>
    formControl(
      { label: 'Depot', css: { maxWidth: 'normal' } },
      locationField({ value: { lat: 53.55, lng: 9.99 }, zoom: 10, tiles: { url: drawTile } }),
    ),
  async play({ canvasElement }) {
    const tiles = () => [...canvasElement.querySelectorAll('img')]
    const shown = (tile: Element) =>
      getComputedStyle(tile).opacity === '1' && tile.checkVisibility({ visibilityProperty: true })
    await waitFor(() => expect(tiles().length > 0 && tiles().every(shown)).toBe(true), {
      timeout: 20_000,
    })
  },
}
