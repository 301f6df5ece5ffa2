import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { Choice } from '../../../headless/choice/choice.js'
import type { Parts } from '../../../styling/recipe.js'
import type { RowPart } from './choice-styles.js'

/** Gives the props of a row's parts. */
export type RowParts = Parts<RowPart>

/** Draws what lies on an input, such as a tick. */
export type MarkView = (part: RowParts) => Child

interface RowContent {
  mark: MarkView
  inputProps?: HtmlProps<HTMLInputElement>
  label?: Child
  /** Gives one description or a list of them. */
  descriptions?: () => Child
}

function isShown(child: Child): boolean {
  return child !== null && child !== undefined && child !== '' && typeof child !== 'boolean'
}

/** What the `label` of a checkbox, a radio or a switch holds. */
export function choiceContent(part: RowParts, choice: Choice, content: RowContent): Child {
  const { mark, inputProps, label, descriptions } = content

  function describe(given: Child): Child {
    const texts = (Array.isArray(given) ? given : [given]) as Child[]
    const props = { ...part('description'), ref: choice.description }
    return texts.filter(isShown).map((text) => h.span(props, text))
  }

  const input = h.input({ ...inputProps, ...part('input'), ref: undefined })
  choice.input(input)
  inputProps?.ref?.(input)

  // Descriptions lie in the `label` too, and must be kept out of the name.
  const labelProps = { ...part('label'), ref: descriptions && choice.label }
  return [
    h.span(part('indicator'), input, mark(part)),
    (isShown(label) || descriptions !== undefined) &&
      h.span(
        part('text'),
        isShown(label) && h.span(labelProps, label),
        descriptions && (() => describe(descriptions())),
      ),
  ]
}

/** A mark that is a plain shape, such as a dot. */
export function plainMark(part: RowParts): Child {
  return h.span(part('mark'))
}
