import { useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

/**
 * A React contender. Its provider is mounted once, outside the timing, and a theme switch renders
 * only what the kit's own hook makes render.
 */
export function startReact(root, { Provider, useSetScheme, buttonOf }) {
  const setters = {}

  function Switch() {
    setters.scheme = useSetScheme()
    return null
  }

  function Buttons() {
    const [items, setItems] = useState()
    setters.items = setItems
    return items && <div>{items.map(buttonOf)}</div>
  }

  const app = (
    <Provider>
      <Switch />
      <Buttons />
    </Provider>
  )
  flushSync(() => createRoot(root).render(app))
  return {
    mount: (items) => flushSync(() => setters.items(items)),
    unmount: () => flushSync(() => setters.items(undefined)),
    setDark: (isDark) => flushSync(() => setters.scheme(isDark ? 'dark' : 'light')),
  }
}
