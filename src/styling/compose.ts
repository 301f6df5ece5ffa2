import hash from '@emotion/hash'
import { handleError } from '../core/errors.js'
import { isReactive, read, type Readable } from '../core/reactive/readable.js'
import type { Style } from '../theme/style.js'
import { isAbsent, type LiveValue, serialize } from './serialize.js'
import { insertRules } from './sheets.js'
import { applyScheme } from './values.js'

/** Styles that never change, and so are known by identity without a look inside. */
export class FixedStyle {
  /** @internal */
  readonly styles: readonly object[]
  /** Starts the class name. */
  readonly prefix: string | undefined
  /** The colour scheme that `scheme.*` means in the plain styles that are laid over these. */
  readonly scheme: string | undefined

  /** @internal */
  constructor(styles: readonly object[], prefix?: string, scheme?: string) {
    this.styles = styles
    this.prefix = prefix
    this.scheme = scheme
  }
}

/**
 * Styles to lay over each other, of which the last wins: style objects, class names, lists of
 * these, and readables or functions that give them. Falsy entries are passed over.
 */
export type StyleInput =
  | Style
  | FixedStyle
  | string
  | false
  | null
  | undefined
  | readonly StyleInput[]
  | Readable<StyleInput>
  | (() => StyleInput)

/** The class of one sequence of styles. */
export interface StyleClass {
  readonly name: string
  readonly source: FixedStyle
  /** For each live value, in the order of writing, the custom property that it has to set. */
  readonly slots: readonly { variable: string; property: string }[]
}

/**
 * Equal styles meet in a trie of their keys and values. A walk down it costs a map look-up for
 * each, and builds no string, so a style is serialized and hashed only the first time.
 */
class Branch {
  result: StyleClass | undefined
  private readonly branches = new Map<unknown, Branch>()

  to(step: unknown): Branch {
    let branch = this.branches.get(step)
    if (!branch) this.branches.set(step, (branch = new Branch()))
    return branch
  }
}

const CSS_TEXT = "css needs an object such as { color: 'red' }, but got the text of a declaration."

const OPEN = Symbol()
const CLOSE = Symbol()
const LIVE = Symbol()

const trie = /* @__PURE__ */ new Branch()
const classes = new Map<string, StyleClass>()

function createClass(layers: readonly object[]): StyleClass {
  const fixed = layers.filter((layer) => layer instanceof FixedStyle)
  const source = new FixedStyle(
    layers.flatMap((layer) => (layer instanceof FixedStyle ? layer.styles : [layer])),
    fixed.findLast((layer) => layer.prefix)?.prefix,
    fixed.find((layer) => layer.scheme)?.scheme,
  )
  const properties: string[] = []
  const text = applyScheme(
    serialize(source.styles, (property) => `var(--tinct-live-${properties.push(property) - 1})`),
    source.scheme ?? 'primary',
  )

  const name = `${source.prefix ?? 'tinct'}-${hash(text)}`
  const known = classes.get(name)
  if (known) return known

  // Named after the class, so that an element never reads the live value of an ancestor.
  const slots = properties.map((property, index) => ({ property, variable: `--${name}-${index}` }))
  const created = { name, source, slots }
  classes.set(name, created)
  insertRules({ className: name, text: text.replaceAll('--tinct-live-', `--${name}-`) })
  return created
}

/** Gathers styles, and finds or makes their class. Reactive inputs are read as they are added. */
export class Composition {
  readonly liveValues: LiveValue[] = []
  private readonly layers: object[] = []
  private otherClasses = ''
  private branch = trie

  add(input: StyleInput): this {
    if (isAbsent(input)) return this
    if (typeof input === 'string') this.addClassNames(input)
    else if (input instanceof FixedStyle) this.addFixed(input)
    else if (Array.isArray(input)) for (const inner of input as StyleInput[]) this.add(inner)
    else if (isReactive(input)) this.add(read<StyleInput>(input))
    else {
      this.layers.push(input)
      this.walk(input)
    }
    return this
  }

  /** The class of the styles, if there are any. */
  styleClass(): StyleClass | undefined {
    if (this.layers.length === 0) return undefined
    return (this.branch.result ??= createClass(this.layers))
  }

  /** The whole `class` attribute: classes from elsewhere, then that of the styles. */
  className(): string {
    const name = this.styleClass()?.name
    return name ? this.otherClasses + name : this.otherClasses.trimEnd()
  }

  /** The kit's own classes are composed, as their order in the sheet must not decide who wins. */
  private addClassNames(names: string): void {
    for (const name of names.split(/\s+/)) {
      const known = classes.get(name)
      if (known?.slots.length === 0) this.addFixed(known.source)
      else if (/[:;]$/.test(name)) handleError(new TypeError(CSS_TEXT))
      else if (name) this.otherClasses += `${name} `
    }
  }

  private addFixed(style: FixedStyle): void {
    this.layers.push(style)
    this.branch = this.branch.to(style)
  }

  private walk(style: object): void {
    this.branch = this.branch.to(OPEN)
    for (const key in style) {
      const value = (style as Record<string, unknown>)[key]
      if (isAbsent(value)) continue
      this.branch = this.branch.to(key)
      if (isReactive(value)) {
        this.liveValues.push(value as LiveValue)
        this.branch = this.branch.to(LIVE)
      } else if (typeof value === 'object') this.walk(value)
      else this.branch = this.branch.to(value)
    }
    this.branch = this.branch.to(CLOSE)
  }
}
