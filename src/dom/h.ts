import { needsDom } from '../core/check.js'
import { build, type ViewArgs } from './element.js'
import type { HtmlProps, SvgProps } from './props.js'

/** Makes an element from optional props and children. */
export type ElementFactory<E, Props> = (...args: ViewArgs<Props>) => E

type HtmlTags = Omit<HTMLElementTagNameMap, 'script' | 'style'>
type SvgTags = Omit<SVGElementTagNameMap, keyof HTMLElementTagNameMap> & {
  svgA: SVGAElement
  svgTitle: SVGTitleElement
}

/** The names of the HTML elements that `h` makes. */
export type HtmlTag = keyof HtmlTags

type Elements = {
  readonly [Tag in HtmlTag]: ElementFactory<HtmlTags[Tag], HtmlProps<HtmlTags[Tag]>>
} & {
  readonly [Tag in keyof SvgTags]: ElementFactory<SvgTags[Tag], SvgProps<SvgTags[Tag]>>
}

const SVG = 'http://www.w3.org/2000/svg'

/** The tag's name in SVG, if it is an SVG element. Where both have a tag, HTML gets the name. */
function svgName(tag: string): string | undefined {
  if (tag === 'svgA' || tag === 'svgTitle') return tag.slice(3).toLowerCase()
  if (tag === 'a' || tag === 'title') return undefined
  return document.createElementNS(SVG, tag).constructor === SVGElement ? undefined : tag
}

function createFactory(tag: string): (...args: unknown[]) => Element {
  if (/^(.*:)?(script|style)$/i.test(tag)) {
    throw new TypeError(`h.${tag} would run its text as code. For styles, use globalStyles().`)
  }
  const name = svgName(tag)
  if (name) return (...args) => build(document.createElementNS(SVG, name), args)
  return (...args) => build(document.createElement(tag), args)
}

function createElements(): Elements {
  // The proxy is only the prototype: it sees each tag once, and later look-ups are plain ones.
  const maker = new Proxy(Object.prototype, {
    get(target, tag, elements: object) {
      if (typeof tag === 'symbol' || tag in target) return Reflect.get(target, tag) as unknown
      // Tools that look for `then` or the like on every export must not find it in Node.
      if (typeof document === 'undefined') {
        return tag === 'then' ? undefined : () => needsDom(`h.${tag}`)
      }
      const value = createFactory(tag)
      Object.defineProperty(elements, tag, { value })
      return value
    },
  })
  return Object.create(maker) as Elements
}

/**
 * A function for each HTML and SVG element: `h.a({ href }, 'Text')`. The SVG link and title are
 * `h.svgA` and `h.svgTitle`. A custom element is `h['my-element']`.
 */
export const h: Elements = /* @__PURE__ */ createElements()
