import { onMount } from '../../dom/mount.js'
import { onResize } from '../../headless/observers.js'

/** A body that scrolls is a stop for Tab, so that the keyboard can scroll it. */
export function markWhenScrolling(body: HTMLElement): void {
  function update(): void {
    const scrolls = body.scrollHeight > body.clientHeight
    body.toggleAttribute('data-scrolls', scrolls)
    if (scrolls) body.tabIndex = 0
    else body.removeAttribute('tabindex')
  }
  onResize(body, update)

  onMount(() => {
    update()
    // The first control may lie far down. Reading starts at the top, unless one asks for the focus.
    if (body.scrollTop === 0 || body.querySelector('[autofocus]')) return
    body.scrollTop = 0
    body.focus()
  })
}
