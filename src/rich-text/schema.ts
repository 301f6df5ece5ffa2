import { type MarkSpec, type NodeSpec, Schema } from 'prosemirror-model'
import { FORMATS, type RichTextFormat } from './formats.js'
import { isSafeAddress } from './links.js'

type Tags = [written: string, ...alsoRead: string[]]

/** The rules of an element that has content and keeps no attribute. */
function element(...tags: Tags): { parseDOM: { tag: string }[]; toDOM: () => [string, 0] } {
  return { parseDOM: tags.map((tag) => ({ tag })), toDOM: () => [tags[0], 0] }
}

function startOf(value: unknown): number {
  return Number.isSafeInteger(Number(value ?? 1)) ? Number(value ?? 1) : 1
}

// A clipboard can name a node's attributes without a parse rule seeing them, so `toDOM` checks too.
function nodeSpecs(): Record<string, NodeSpec> {
  const textBlock = { group: 'block', content: 'inline*' }
  const list = { group: 'block', content: 'listItem+' }
  return {
    doc: { content: 'block+' },
    paragraph: { ...textBlock, ...element('p') },
    heading: { ...textBlock, defining: true, ...element('h2', 'h1') },
    subheading: { ...textBlock, defining: true, ...element('h3', 'h4', 'h5', 'h6') },
    quote: { group: 'block', content: 'block+', defining: true, ...element('blockquote') },
    codeBlock: {
      group: 'block',
      content: 'text*',
      marks: '',
      code: true,
      defining: true,
      parseDOM: [{ tag: 'pre', preserveWhitespace: 'full' }],
      toDOM: () => ['pre', ['code', 0]],
    },
    bulletList: { ...list, ...element('ul') },
    numberedList: {
      ...list,
      attrs: { start: { default: 1 } },
      parseDOM: [{ tag: 'ol', getAttrs: (ol) => ({ start: startOf(ol.getAttribute('start')) }) }],
      toDOM({ attrs }) {
        const start = startOf(attrs.start)
        return ['ol', start === 1 ? {} : { start }, 0]
      },
    },
    listItem: { content: 'paragraph block*', defining: true, ...element('li') },
    text: { group: 'inline' },
    lineBreak: {
      group: 'inline',
      inline: true,
      selectable: false,
      parseDOM: [{ tag: 'br' }],
      toDOM: () => ['br'],
    },
  }
}

function markSpecs(): Record<string, MarkSpec> {
  return {
    link: {
      attrs: { href: {} },
      inclusive: false,
      parseDOM: [
        {
          tag: 'a[href]',
          getAttrs(anchor) {
            const href = anchor.getAttribute('href')
            return isSafeAddress(href) && { href }
          },
        },
      ],
      toDOM: ({ attrs }) => ['a', isSafeAddress(attrs.href) ? { href: attrs.href } : {}, 0],
    },
    bold: {
      parseDOM: [
        { tag: 'strong' },
        // Some word processors wrap all that is copied in a `b` that is not bold.
        { tag: 'b', getAttrs: ({ style }) => style.fontWeight !== 'normal' && null },
        { style: 'font-weight', getAttrs: (weight) => /^(bold|[6-9]00)/.test(weight) && null },
      ],
      toDOM: () => ['strong', 0],
    },
    italic: {
      parseDOM: [{ tag: 'em' }, { tag: 'i' }, { style: 'font-style=italic' }],
      toDOM: () => ['em', 0],
    },
    underline: element('u'),
    strike: element('s', 'del', 'strike'),
    code: { code: true, ...element('code') },
  }
}

const schemas = /* @__PURE__ */ new Map<string, Schema>()

/** All that a document with some formats can hold. Nothing else gets in or out. */
export function schemaOf(formats: readonly RichTextFormat[] = FORMATS): Schema {
  const known: readonly string[] = FORMATS
  const unknown = [formats].flat().find((format) => !known.includes(format))
  if (unknown !== undefined) {
    throw new TypeError(`Rich text has no format "${unknown}". It has: ${known.join(', ')}.`)
  }
  function isWanted([name]: [string, unknown]): boolean {
    if (name === 'listItem')
      return formats.includes('bulletList') || formats.includes('numberedList')
    return !known.includes(name) || formats.includes(name as RichTextFormat)
  }
  const key = String(formats)
  const schema =
    schemas.get(key) ??
    new Schema({
      nodes: Object.fromEntries(Object.entries(nodeSpecs()).filter(isWanted)),
      marks: Object.fromEntries(Object.entries(markSpecs()).filter(isWanted)),
    })
  schemas.set(key, schema)
  return schema
}
