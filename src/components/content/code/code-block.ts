import type { Reactive } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { rootProps } from '../../shared/root-props.js'
import { copyButton } from '../copy-button/copy-button.js'
import { codeBlockRecipe } from './code-block.recipe.js'

/** The props of `codeBlock`. Any others go on the frame around the code. */
export interface CodeBlockProps extends HtmlProps<HTMLDivElement> {
  /**
   * Whether it has a button that copies its text.
   * @default true
   */
  copyable?: boolean
  /**
   * Breaks long lines, which otherwise scroll.
   * @default false
   */
  wrap?: Reactive<boolean | undefined>
}

/** Lines of code, as they are. The children may be text, or the elements of a highlighter. */
export function codeBlock(...args: ViewArgs<CodeBlockProps>): HTMLDivElement {
  const [{ copyable = true, wrap, ...props }, children] = checkedArgs('codeBlock', args)
  const part = codeBlockRecipe()
  const content = h.code(children)
  return h.div(
    rootProps(part('root'), props),
    // A stop for Tab, so that the keyboard can scroll it.
    h.pre({ ...part('lines'), dir: 'ltr', tabIndex: 0, 'data-wrap': wrap }, content),
    copyable &&
      copyButton({ ...part('copyButton'), size: 'small', value: () => content.textContent }),
  )
}
