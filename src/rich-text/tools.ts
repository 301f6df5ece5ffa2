import {
  Bold,
  Code,
  Heading1,
  Heading2,
  IndentDecrease,
  IndentIncrease,
  Italic,
  Link,
  List,
  ListOrdered,
  Redo2,
  SquareCode,
  Strikethrough,
  TextQuote,
  Underline,
  Undo2,
} from 'lucide'
import { toggleMark } from 'prosemirror-commands'
import { redo, undo } from 'prosemirror-history'
import type { NodeType, Schema } from 'prosemirror-model'
import { liftListItem, sinkListItem } from 'prosemirror-schema-list'
import type { Command, EditorState } from 'prosemirror-state'
import type { IconNode } from '../components/content/icon/icon.js'
import * as en from '../i18n/english/index.js'
import { kitText } from '../i18n/kit-texts.js'
import {
  around,
  hasMark,
  isList,
  linkAt,
  onText,
  setLink,
  toggleBlock,
  toggleList,
  toggleQuote,
} from './commands.js'
import type { RichTextFormat } from './formats.js'

/** A button of the toolbar, and the shortcut that does the same. */
export interface Tool {
  readonly label: () => string
  readonly icon: IconNode
  /** Such as `Mod+B`. */
  readonly shortcut?: string
  readonly command: Command
  /** Makes it a button that is pressed or not. */
  readonly isActive?: (state: EditorState) => boolean
  /** Whether its icon points along the line. */
  readonly isMirrored?: boolean
  readonly isLink?: boolean
}

/** The tools for the formats of a schema, in groups. `editLink` opens the form for a link. */
export function toolsOf({ marks, nodes }: Schema, editLink: () => void): Tool[][] {
  function mark(
    name: RichTextFormat,
    label: () => string,
    icon: IconNode,
    shortcut: string,
  ): Tool | undefined {
    const type = marks[name]
    if (!type) return undefined
    return {
      label,
      icon,
      shortcut,
      command: toggleMark(type),
      isActive: (state) => hasMark(state, type),
    }
  }

  function block(
    name: RichTextFormat,
    label: () => string,
    icon: IconNode,
    toggle: (type: NodeType) => Command,
  ): Tool | undefined {
    const type = nodes[name]
    if (!type) return undefined
    // Of lists within each other, only the innermost counts.
    const test = isList(type) ? isList : (other: NodeType) => other === type
    const isActive = (state: EditorState): boolean => around(state, test)?.type === type
    return {
      label,
      icon,
      command: onText(toggle(type)),
      isActive,
      isMirrored: name === 'bulletList',
    }
  }

  function action(label: () => string, icon: IconNode, shortcut: string, command: Command): Tool {
    return { label, icon, shortcut, command, isMirrored: true }
  }

  const link: Tool | undefined = marks.link && {
    label: kitText('formatLink', en.formatLink),
    icon: Link,
    shortcut: 'Mod+K',
    isLink: true,
    isActive: (state) => linkAt(state) !== undefined,
    command(state, dispatch) {
      const canLink = setLink(undefined)(state)
      if (canLink && dispatch) editLink()
      return canLink
    },
  }
  const item = nodes.listItem
  const groups = [
    [
      mark('bold', kitText('formatBold', en.formatBold), Bold, 'Mod+B'),
      mark('italic', kitText('formatItalic', en.formatItalic), Italic, 'Mod+I'),
      mark('underline', kitText('formatUnderline', en.formatUnderline), Underline, 'Mod+U'),
      mark('strike', kitText('formatStrike', en.formatStrike), Strikethrough, 'Mod+Shift+X'),
      mark('code', kitText('formatCode', en.formatCode), Code, 'Mod+E'),
      link,
    ],
    [
      block('heading', kitText('formatHeading', en.formatHeading), Heading1, toggleBlock),
      block('subheading', kitText('formatSubheading', en.formatSubheading), Heading2, toggleBlock),
      block('quote', kitText('formatQuote', en.formatQuote), TextQuote, toggleQuote),
      block('codeBlock', kitText('formatCodeBlock', en.formatCodeBlock), SquareCode, toggleBlock),
    ],
    [
      block('bulletList', kitText('formatBulletList', en.formatBulletList), List, toggleList),
      block(
        'numberedList',
        kitText('formatNumberedList', en.formatNumberedList),
        ListOrdered,
        toggleList,
      ),
      item &&
        action(
          kitText('outdentItem', en.outdentItem),
          IndentDecrease,
          'Mod+[',
          onText(liftListItem(item)),
        ),
      item &&
        action(
          kitText('indentItem', en.indentItem),
          IndentIncrease,
          'Mod+]',
          onText(sinkListItem(item)),
        ),
    ],
    [
      action(kitText('undoEdit', en.undoEdit), Undo2, 'Mod+Z', undo),
      action(kitText('redoEdit', en.redoEdit), Redo2, 'Mod+Shift+Z', redo),
    ],
  ]
  return groups
    .map((tools) => tools.filter((tool) => tool !== undefined))
    .filter((tools) => tools.length > 0)
}
