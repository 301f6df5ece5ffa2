import type { Library } from './layers.js'

/** What Leaflet assigns to `innerHTML` as it loads, to see whether the browser knows SVG. */
const PROBE = '<svg/>'

/**
 * Answers that one assignment without the HTML parser, until the result is called. A page that
 * requires Trusted Types would refuse it, and with it all of Leaflet. Any other is passed on.
 */
function answerProbe(): () => void {
  const native = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML') ?? {}
  Reflect.defineProperty(Element.prototype, 'innerHTML', {
    set(this: Element, markup: unknown) {
      if (markup !== PROBE) native.set?.call(this, markup)
      else this.replaceChildren(document.createElementNS('http://www.w3.org/2000/svg', 'svg'))
    },
  })
  return () => void Reflect.defineProperty(Element.prototype, 'innerHTML', native)
}

async function importLibrary(): Promise<Library> {
  const restore = answerProbe()
  try {
    const loaded: { default?: unknown } = await import('leaflet')
    // A bundler gives its CommonJS build as a default export, and its ES module has none.
    return (loaded.default ?? loaded) as Library
  } catch (error) {
    loading = undefined
    throw error
  } finally {
    restore()
  }
}

let loading: Promise<Library> | undefined

/** Leaflet touches `window` when it is imported, so that has to wait until a map is made. */
export function loadLibrary(): Promise<Library> {
  return (loading ??= importLibrary())
}
