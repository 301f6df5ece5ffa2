import { refuse } from '../core/check.js'
import { Effect } from '../core/reactive/graph.js'
import { isReactive, type Reactive, read, type Readable } from '../core/reactive/readable.js'
import { isThenable } from '../core/thenable.js'

/** What a view can hold. Strings are always text; `null`, `undefined` and booleans show nothing. */
export type Child =
  | Node
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly Child[]
  | Readable<Child>
  | (() => Child)

/** Siblings from `first` to `last`. These two stay, whatever comes and goes between them. */
export interface Span {
  readonly first: ChildNode
  readonly last: ChildNode
}

/** The text of a child, or `undefined` for a child that is not text. */
function textOf(child: Child): string | undefined {
  if (typeof child === 'string') return child
  if (typeof child === 'number' || typeof child === 'bigint') return String(child)
  return child === null || child === undefined || typeof child === 'boolean' ? '' : undefined
}

/** A reactive child. Mostly it is one text node; any other content goes in after that node. */
class LiveChild extends Effect {
  private readonly parentNode: ParentNode
  private readonly source: Reactive<Child>
  private node: Text | undefined
  private text = ''
  private content: Span | undefined

  constructor(parentNode: ParentNode, source: Reactive<Child>) {
    super()
    this.parentNode = parentNode
    this.source = source
  }

  /** The text node. Making it with its first text is faster than filling it afterwards. */
  anchor(): Text {
    return (this.node ??= this.parentNode.appendChild(document.createTextNode(this.text)))
  }

  protected work(): void {
    if (this.content) removeSpan(this.content)
    this.content = undefined
    const child = read(this.source)
    const text = textOf(child)
    if (this.node && this.text !== (text ?? '')) this.node.data = text ?? ''
    this.text = text ?? ''
    const anchor = this.anchor()
    if (text !== undefined) return
    const node = toNode(child)
    this.content = spanOf(node)
    anchor.after(node)
  }
}

function appendText(parent: ParentNode, text: string): void {
  // Most text is its element's only child, and setting it is faster than appending it.
  if (parent.hasChildNodes()) parent.append(text)
  else parent.textContent = text
}

/** Throws the error for something that cannot be shown. */
export function refuseChild(caller: string, child: unknown): never {
  refuse(caller, 'child', child, {
    name: 'text or a node',
    advice: isThenable(child)
      ? 'Show it with renderAwait.'
      : 'Props go first, and data has to be turned into text.',
  })
}

/** Appends a child, and keeps it up to date if it is reactive. */
export function appendChild(parent: ParentNode, child: Child): void {
  if (typeof child === 'object' && child instanceof Node) {
    parent.appendChild(child)
    return
  }
  const text = textOf(child)
  if (text !== undefined) {
    if (text) appendText(parent, text)
  } else if (isReactive(child)) {
    // It keeps its place even if its first run throws.
    new LiveChild(parent, child).start().anchor()
  } else if (Array.isArray(child)) {
    for (const inner of child as readonly Child[]) appendChild(parent, inner)
  } else {
    refuseChild(parent instanceof Element ? `h.${parent.localName}` : 'A view', child)
  }
}

/** One node for any child: an element as it is, and all else between two marks in a fragment. */
export function toNode(child: Child): Element | DocumentFragment {
  if (child instanceof Element) return child
  const fragment = new DocumentFragment()
  fragment.append(new Comment())
  appendChild(fragment, child)
  fragment.append(new Comment())
  return fragment
}

/** The span that a result of `toNode` will take up once it is inserted. */
export function spanOf(node: Element | DocumentFragment): Span {
  if (node instanceof Element) return { first: node, last: node }
  return { first: node.firstChild as ChildNode, last: node.lastChild as ChildNode }
}

/** The nodes of a span, in order. */
export function nodesOf({ first, last }: Span): ChildNode[] {
  const nodes = [first]
  for (let node = first; node !== last && node.nextSibling; node = node.nextSibling) {
    nodes.push(node.nextSibling)
  }
  return nodes
}

/** Takes a span out of the document. */
export function removeSpan(span: Span): void {
  if (span.first === span.last) span.first.remove()
  else for (const node of nodesOf(span)) node.remove()
}
