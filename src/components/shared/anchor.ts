import { type Reactive, read } from '../../core/reactive/readable.js'
import type { HtmlProps } from '../../dom/props.js'

type AnchorProps = HtmlProps<HTMLAnchorElement>

/** An anchor has no `disabled`: it is switched off by taking its address and its listener away. */
export function disableableAnchor(
  props: AnchorProps,
  disabled: Reactive<boolean | null | undefined>,
): AnchorProps {
  if (disabled === undefined) return props
  const { href, role, onClick } = props
  return {
    ...props,
    href: () => (read(disabled) ? undefined : read(href)),
    role: () => read(role) ?? (read(disabled) ? 'link' : undefined),
    'aria-disabled': () => read(disabled) || read(props['aria-disabled']) || undefined,
    onClick: (event) => (read(disabled) ? undefined : onClick?.(event)),
  }
}
