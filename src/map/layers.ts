import type * as Leaflet from 'leaflet'
import type { MapTiles } from './props.js'

/** The map sets the limit. Leaflet makes a z-index of a layer's own, so that has to be finite. */
const ANY_ZOOM = 99

/** The library, once it has loaded. */
export type Library = typeof Leaflet

/** A layer of an app's tiles. */
export function tileLayer(leaflet: Library, { url, maxZoom }: MapTiles): Leaflet.TileLayer {
  if (typeof url !== 'function' && !(typeof url === 'string' && url)) {
    throw new TypeError(
      'The tiles of a locationField need a url, such as "/tiles/{z}/{x}/{y}.png".',
    )
  }
  const layer = leaflet.tileLayer(String(url), { maxNativeZoom: maxZoom, maxZoom: ANY_ZOOM })
  if (typeof url === 'function') layer.getTileUrl = ({ x, y, z }) => url({ x, y, z })
  return layer
}

/** A layer of an app's shapes. Points are dots, as Leaflet's own marker would request a picture. */
export function shapeLayer(leaflet: Library, data: object): Leaflet.GeoJSON {
  try {
    return leaflet.geoJSON(data as Parameters<Library['geoJSON']>[0], {
      interactive: false,
      pointToLayer: (_feature, place) =>
        leaflet.circleMarker(place, { radius: 4, interactive: false }),
    })
  } catch (cause) {
    throw new TypeError(`The geoJson of a locationField cannot be drawn: ${String(cause)}`, {
      cause,
    })
  }
}
