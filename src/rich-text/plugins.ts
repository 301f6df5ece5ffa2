import { baseKeymap } from 'prosemirror-commands'
import { history, redo } from 'prosemirror-history'
import {
  inputRules,
  textblockTypeInputRule,
  undoInputRule,
  wrappingInputRule,
} from 'prosemirror-inputrules'
import { keymap } from 'prosemirror-keymap'
import { DOMParser as Parser, type ParseOptions, type Schema, type Slice } from 'prosemirror-model'
import { splitListItem } from 'prosemirror-schema-list'
import { type Command, Plugin } from 'prosemirror-state'
import { breakLine, setLink } from './commands.js'
import { typedAddress } from './links.js'
import { inlineSheets, pauseStyles, resumeStyles } from './paused-styles.js'
import type { Tool } from './tools.js'

/** What starts a block when it is typed at the start of a line, as in Markdown. */
function blockStarts({ nodes }: Schema): Plugin {
  const { bulletList, numberedList, quote, heading, subheading, codeBlock } = nodes
  const rules = [
    bulletList && wrappingInputRule(/^[-*]\s$/, bulletList),
    numberedList && wrappingInputRule(/^1\.\s$/, numberedList),
    quote && wrappingInputRule(/^>\s$/, quote),
    heading && textblockTypeInputRule(/^#\s$/, heading),
    subheading && textblockTypeInputRule(/^##\s$/, subheading),
    codeBlock && textblockTypeInputRule(/^```$/, codeBlock),
  ]
  return inputRules({ rules: rules.filter((rule) => rule !== undefined) })
}

/** An address that is pasted over some text links that text. */
function linkOnPaste(): Plugin {
  return new Plugin({
    props: {
      handlePaste(view, event) {
        const text = event.clipboardData?.getData('text/plain') ?? ''
        const href = /^https?:\/\//.test(text) && typedAddress(text)
        const { selection, doc } = view.state
        if (!href || !doc.textBetween(selection.from, selection.to)) return false
        return setLink(href)(view.state, (change) => view.dispatch(change))
      },
    },
  })
}

/** Reads the formats of what is pasted or dropped, under a content security policy too. */
function pastedStyles(schema: Schema): Plugin {
  class ClipboardParser extends Parser {
    override parseSlice(pasted: Element, options?: ParseOptions): Slice {
      inlineSheets(pasted)
      resumeStyles(pasted)
      return super.parseSlice(pasted, options)
    }
  }
  const clipboardParser = new ClipboardParser(schema, Parser.fromSchema(schema).rules)
  return new Plugin({ props: { transformPastedHTML: pauseStyles, clipboardParser } })
}

/** How an editor answers keys. Tab is none of them, so it always leaves the text. */
export function pluginsOf(schema: Schema, tools: readonly Tool[]): Plugin[] {
  const keys: Record<string, Command> = {
    'Shift-Enter': breakLine,
    'Mod-y': redo,
    Backspace: undoInputRule,
  }
  if (schema.nodes.listItem) keys.Enter = splitListItem(schema.nodes.listItem)
  for (const { shortcut, command } of tools) {
    if (shortcut)
      keys[shortcut.replaceAll('+', '-').replace(/.$/, (key) => key.toLowerCase())] = command
  }
  return [
    history(),
    blockStarts(schema),
    linkOnPaste(),
    pastedStyles(schema),
    keymap(keys),
    keymap(baseKeymap),
  ]
}
