import type { CommonProps } from '../../dom/props.js'

/** Splits props into those whose name passes a test, and the others. */
export function splitProps<Props extends object>(
  props: Props,
  passes: (name: string) => boolean,
): [passed: Props, others: Props] {
  const entries = Object.entries(props)
  const pick = (outcome: boolean): Props =>
    Object.fromEntries(entries.filter(([name]) => passes(name) === outcome)) as Props
  return [pick(true), pick(false)]
}

/** `id` and `aria-*`, for the element that has a component's role. */
export function namingPropsOf(props: CommonProps<HTMLDivElement>): CommonProps<HTMLDivElement> {
  return splitProps(props, (name) => /^(id$|aria-)/.test(name))[0]
}

/** The other common props, for the frame around that element. */
export function framePropsOf(props: CommonProps<HTMLDivElement>): CommonProps<HTMLDivElement> {
  return splitProps(props, (name) => /^((class|css|style|role|ref)$|data-)/.test(name))[0]
}
