import { chainCommands, lift, newlineInCode, setBlockType, wrapIn } from 'prosemirror-commands'
import type { MarkType, NodeType } from 'prosemirror-model'
import { liftListItem, wrapInList } from 'prosemirror-schema-list'
import { AllSelection, type Command, EditorState, TextSelection } from 'prosemirror-state'

/** "Select all" lies around the blocks and in none, so formats go by the text that it spans. */
function inText(state: EditorState): EditorState {
  const { doc, selection } = state
  if (!(selection instanceof AllSelection)) return state
  return EditorState.create({
    doc,
    selection: TextSelection.between(selection.$from, selection.$to),
  })
}

/** Has a command act on the selected text, even when that is the whole document. */
export function onText(command: Command): Command {
  return (state, dispatch) => command(inText(state), dispatch)
}

/** Whether a mark is on the selection, or on what would be typed. */
export function hasMark({ selection, storedMarks, doc }: EditorState, type: MarkType): boolean {
  if (!selection.empty) return doc.rangeHasMark(selection.from, selection.to, type)
  return type.isInSet(storedMarks ?? selection.$from.marks()) !== undefined
}

/** The nearest node around the whole selection that passes a test, with its position. */
export function around(
  state: EditorState,
  test: (type: NodeType) => boolean,
): { type: NodeType; position: number } | undefined {
  const { $from, to } = inText(state).selection
  for (let depth = $from.sharedDepth(to); depth > 0; depth--) {
    const { type } = $from.node(depth)
    if (test(type)) return { type, position: $from.before(depth) }
  }
  return undefined
}

export function isList({ name }: NodeType): boolean {
  return name === 'bulletList' || name === 'numberedList'
}

/** Turns the selected blocks into a type, or back into paragraphs if they all have it. */
export function toggleBlock(type: NodeType): Command {
  return chainCommands(setBlockType(type), (state, dispatch) => {
    const isActive = state.selection.$from.parent.type === type
    return isActive && setBlockType(type.schema.nodes.paragraph as NodeType)(state, dispatch)
  })
}

export function toggleQuote(type: NodeType): Command {
  return (state, dispatch) => {
    if (!around(state, (other) => other === type)) return wrapIn(type)(state, dispatch)
    return lift(state, dispatch)
  }
}

/** Starts a list, ends it, or changes it from the other kind. */
export function toggleList(type: NodeType): Command {
  return (state, dispatch) => {
    const list = around(state, isList)
    if (!list) return wrapInList(type)(state, dispatch)
    if (list.type === type) {
      return liftListItem(type.schema.nodes.listItem as NodeType)(state, dispatch)
    }
    dispatch?.(state.tr.setNodeMarkup(list.position, type))
    return true
  }
}

/** Starts a new line within a block. */
export const breakLine: Command = (state, dispatch) => {
  if (newlineInCode(state, dispatch)) return true
  dispatch?.(state.tr.replaceSelectionWith(state.schema.node('lineBreak')).scrollIntoView())
  return true
}

/** The link at the start of the selection, with all of its text. */
export function linkAt(state: EditorState): { href: string; from: number; to: number } | undefined {
  const { $from, from, empty } = inText(state).selection
  const links: { href: string; from: number; to: number }[] = []
  $from.parent.forEach((child, offset) => {
    const href = state.schema.marks.link?.isInSet(child.marks)?.attrs.href as string | undefined
    const start = $from.start() + offset
    const last = links.at(-1)
    if (last && last.href === href && last.to === start) last.to += child.nodeSize
    else if (href) links.push({ href, from: start, to: start + child.nodeSize })
  })
  return links.find((link) => link.from <= from && (empty ? from <= link.to : from < link.to))
}

/** Links the selection or changes the link at the caret. With neither, it inserts the address. */
export function setLink(href: string | undefined): Command {
  return (state, dispatch) => {
    const type = state.schema.marks.link
    const { selection } = inText(state)
    if (!type || selection.$from.parent.type.spec.code) return false
    const { from, to } = (selection.empty && linkAt(state)) || selection
    const change = state.tr
    if (!href) change.removeMark(from, to, type)
    else if (from < to) change.addMark(from, to, type.create({ href }))
    else
      change.insert(from, state.schema.text(href.replace(/^mailto:/, ''), [type.create({ href })]))
    dispatch?.(change)
    return true
  }
}
