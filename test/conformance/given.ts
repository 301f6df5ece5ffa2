import { storeOf } from 'tinct-ui'

const PICTURE = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAAAAACH5BAEAAAAALAAAAAABAAEAAAIBRAA7'

const harmless = (name) => (/src|url/.test(name) ? PICTURE : `#${name}`)

/**
 * What a specimen is made from. A name is the path of a prop, such as `items.label`, or `children`;
 * a number after it tells the texts of one prop apart. One name gives one store, however often the
 * specimen is mounted.
 */
export function givenOf({ textOf = (name) => name, urlOf = harmless } = {}) {
  const stores = new Map()
  const texts = new Map()
  const urls = new Set()

  function store(name, value) {
    if (!stores.has(name)) stores.set(name, storeOf(value))
    return stores.get(name)
  }

  function string(name) {
    if (!texts.has(name)) texts.set(name, textOf(name))
    return texts.get(name)
  }

  function url(name) {
    urls.add(name)
    return urlOf(name)
  }

  return {
    /** The texts that were asked for, by name. */
    texts,
    /** The names of the addresses that were asked for. */
    urls,
    store,
    string,
    url,
    /** A text in a store. */
    text: (name) => store(name, string(name)),
    /** A store with one error. */
    messages: () =>
      store('messages', [{ path: '', severity: 'error', text: string('messages.text') }]),
  }
}
