import type { CommonProps } from '../../dom/props.js'

function propsLike(props: object, pattern: RegExp): CommonProps<HTMLDivElement> {
  return Object.fromEntries(Object.entries(props).filter(([name]) => pattern.test(name)))
}

/** `id` and `aria-*`, for the element that has a component's role. */
export function namingPropsOf(props: object): CommonProps<HTMLDivElement> {
  return propsLike(props, /^(id$|aria-)/)
}

/** The other common props, for the frame around that element. */
export function framePropsOf(props: object): CommonProps<HTMLDivElement> {
  return propsLike(props, /^((class|css|style|role|ref)$|data-)/)
}
