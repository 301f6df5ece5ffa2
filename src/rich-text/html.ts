import {
  DOMParser as Parser,
  DOMSerializer,
  type Node as Doc,
  type Schema,
} from 'prosemirror-model'
import type { RichTextFormat } from './formats.js'
import { inertBody } from './inert-document.js'
import { schemaOf } from './schema.js'

/** The document that a schema finds in some markup. */
export function parseHtml(html: string | null | undefined, schema: Schema): Doc {
  if (typeof (html ?? '') !== 'string') {
    throw new TypeError(`Rich text is a string of HTML, but got ${typeof html}.`)
  }
  return Parser.fromSchema(schema).parse(inertBody(html ?? ''), { preserveWhitespace: true })
}

/** New elements for a document. None is taken over from the markup that it was read from. */
export function elementsOf(doc: Doc): HTMLElement | DocumentFragment {
  return DOMSerializer.fromSchema(doc.type.schema).serializeFragment(doc.content)
}

/** A document as HTML, or `''` if it has no text. */
export function htmlOf(doc: Doc): string {
  if (!doc.textContent.trim()) return ''
  const holder = document.createElement('div')
  holder.append(elementsOf(doc))
  return holder.innerHTML
}

/** Keeps of some HTML only its text and the given formats, by default all. It needs a DOM. */
export function cleanRichText(html: string, formats?: readonly RichTextFormat[]): string {
  return htmlOf(parseHtml(html, schemaOf(formats)))
}
