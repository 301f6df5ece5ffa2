import { listen } from '../../dom/events.js'
import { type Addressing, isInApp } from './addressing.js'

function isPlainClick(event: MouseEvent): boolean {
  const { button, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event
  return button === 0 && !(altKey || ctrlKey || metaKey || shiftKey || defaultPrevented)
}

function isLink(target: EventTarget): target is HTMLElement | SVGElement {
  return target instanceof Element && target.matches('a[href], area[href]')
}

/** Where a link leads, unless it asks the browser for more than showing that in this tab. */
function destinationOf(link: HTMLElement | SVGElement): URL | undefined {
  const target = (link.hasAttribute('target') ? link : document.querySelector('base[target]'))
    ?.getAttribute('target')
    ?.toLowerCase()
  if (target && target !== '_self') return undefined
  if (link.matches('[download], [rel~="external" i]')) return undefined
  if (link instanceof HTMLElement && link.isContentEditable) return undefined
  const href = link.getAttribute('href') ?? ''
  return URL.canParse(href, document.baseURI) ? new URL(href, document.baseURI) : undefined
}

/** Hands plain clicks on links within the app to `follow`, until the scope ends. */
export function followLinks(
  addressing: Addressing,
  shown: () => URL,
  follow: (url: URL) => void,
): void {
  /** In hash mode, `#top` means a fragment of the page that is shown. */
  function withinPage(url: URL): URL {
    const address = addressing.read(shown())
    if (!address || !/^#[^/]/.test(url.hash)) return url
    return new URL(addressing.href({ ...address, hash: url.hash }), url)
  }

  // On the window, so that any listener of the app can prevent it first.
  listen(window, 'click', (event) => {
    const link = isPlainClick(event) ? event.composedPath().find(isLink) : undefined
    const url = link && destinationOf(link)
    if (!url || !isInApp(addressing, url)) return
    if (addressing.mode === 'history') {
      // The browser's own jump also sets `:target`, and opens a `details` around the element.
      const isJump = url.pathname === location.pathname && url.search === location.search
      if (isJump && url.href.includes('#')) return
    }
    event.preventDefault()
    follow(addressing.mode === 'hash' ? withinPage(url) : url)
  })
}
