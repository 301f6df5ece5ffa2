import { type Child, mount, type Store, storeOf } from 'tinct-ui'
import {
  defineComponent,
  h,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowRef,
  watch,
} from 'vue'

/** Shows a Tinct view. Like any Tinct view it runs once, so give it stores for what changes. */
export const Tinct = defineComponent(
  (props: { view: () => Child }) => {
    const host = shallowRef<HTMLElement>()
    let unmount: (() => void) | undefined
    onMounted(() => (unmount = mount(host.value!, props.view)))
    onBeforeUnmount(() => unmount?.())
    return () => h('div', { ref: host, style: { display: 'contents' } })
  },
  { props: ['view'] },
)

/** Keeps a store and a ref equal. Replace the ref's value: a store sees no change inside it. */
function link<T>(store: Store<T>, ref: Ref<T>): void {
  onScopeDispose(store.subscribe((value) => (ref.value = value)))
  watch(ref, (value) => store.set(value), { flush: 'sync' })
}

/** From Tinct to Vue: a ref that reads and writes a store. */
export function useRefOf<T>(store: Store<T>): Ref<T> {
  const ref = shallowRef(store.current) as Ref<T>
  link(store, ref)
  return ref
}

/** From Vue to Tinct: a store that reads and writes a ref. */
export function useStoreOf<T>(ref: Ref<T>): Store<T> {
  const store = storeOf(ref.value)
  link(store, ref)
  return store
}
