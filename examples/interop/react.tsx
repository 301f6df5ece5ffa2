import { useCallback, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react'
import { type Child, mount, type Readable, storeOf } from 'tinct-ui'

/** Shows a Tinct view. Like any Tinct view it runs once, so give it readables for what changes. */
export function Tinct({ view }: { view: () => Child }) {
  const host = useRef<HTMLDivElement>(null)
  const [firstView] = useState(() => view)
  useLayoutEffect(() => mount(host.current!, firstView), [firstView])
  return <div ref={host} style={{ display: 'contents' }} />
}

/** From Tinct to React: the value of a store. The component renders again when it changes. */
export function useCurrent<T>(source: Readable<T>): T {
  const subscribe = useCallback((notify: () => void) => source.subscribe(notify), [source])
  const current = () => source.current
  return useSyncExternalStore(subscribe, current, current)
}

/** From React to Tinct: a function that gives a view the latest value of a prop or of state. */
export function useReactive<T>(value: T): () => T {
  const [store] = useState(() => storeOf(value))
  useLayoutEffect(() => store.set(value), [store, value])
  return useCallback(() => store.current, [store])
}
