import { rootProps } from '../components/shared/root-props.js'
import { aList, aText, reactive } from '../core/kinds.js'
import { type Reactive, read } from '../core/reactive/readable.js'
import { checkProps } from '../dom/check-props.js'
import { h } from '../dom/h.js'
import type { HtmlProps } from '../dom/props.js'
import { render } from '../dom/regions/render.js'
import type { SizeOf } from '../styling/recipe.js'
import type { RichTextFormat } from './formats.js'
import { elementsOf, parseHtml } from './html.js'
import { richTextRecipe } from './rich-text.recipe.js'
import { schemaOf } from './schema.js'

/** The props of rich text that is only shown. */
export interface RichTextProps extends HtmlProps<HTMLDivElement> {
  /** HTML from anywhere. Only its text and its formats show. */
  value: Reactive<string | null | undefined>
  /** The formats that are kept. Default: all. */
  formats?: readonly RichTextFormat[]
  /**
   * The size of the text.
   * @default 'normal'
   */
  size?: SizeOf<typeof richTextRecipe>
}

/** Shows a stored value of a `richTextField`, or any HTML, with nothing in it that could run. */
export function richText(given: RichTextProps): HTMLDivElement {
  checkProps('richText', given, {}, { value: reactive(aText), formats: aList })
  const { value, formats, size, ...props } = given
  const schema = schemaOf(formats)
  function view(html: string | null | undefined): Node | undefined {
    if ((html ?? '') === '') return undefined
    const content = elementsOf(parseHtml(html, schema))
    for (const link of content.querySelectorAll('a')) link.rel = 'nofollow noreferrer ugc'
    return content
  }
  return h.div(
    rootProps(richTextRecipe({ size })('root'), props),
    render(() => read(value), view),
  )
}
