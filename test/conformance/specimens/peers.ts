import { h } from 'tinct-ui'
import { locationField } from 'tinct-ui/map'
import { richText, richTextField } from 'tinct-ui/rich-text'
import { loadLibrary } from '../../../src/map/load-library.js'
import { controlProps, withError } from './control.js'

/** The value is HTML, in which the text is escaped as an app would have it. */
function htmlOf({ string, url }) {
  const link = h.a('a link')
  link.setAttribute('href', url('value link'))
  return h.p(string('value'), ' ', link).outerHTML
}

/** The map is drawn once its library has been imported. */
const mapped = (view) => ({ view, use: loadLibrary, shows: '.leaflet-container' })

export const peers = {
  richText: (given) => richText({ value: given.store('value', htmlOf(given)) }),
  richTextField: [
    (given) => richTextField({ ...controlProps(given, htmlOf(given)), formats: ['bold', 'link'] }),
    withError(richTextField, '', ({ text }) => ({
      formats: ['bold'],
      placeholder: text('placeholder'),
    })),
  ],
  locationField: [
    mapped((given) =>
      locationField({
        ...controlProps(given, { lat: 52, lng: 13 }),
        attribution: given.text('attribution'),
        geoJson: given.store('shapes', { type: 'Point', coordinates: [13, 52] }),
        tiles: given.store('tiles', { url: given.url('tiles.url') }),
      }),
    ),
    mapped(withError(locationField, null)),
  ],
}
