import { handleError } from '../core/errors.js'
import { cssName } from '../styling/values.js'
import { ELEMENT_HABITS, refuseHabit } from './habits.js'

/** State that has no attribute, or whose attribute holds only its first value. */
const STATE = /^(checked|selected|indeterminate|muted|defaultChecked)$/

/** Attributes that spell a boolean out, where others are present or absent. */
const SPELT_OUT = /^(aria-|(draggable|spellcheck|contentEditable)$)/i

/** Attributes that a browser may navigate to, SVG animations of `href` included. */
const NAVIGABLE = /^((xlink:)?href|src|(form)?action|data|to|from|by|values)$/i

/** What would turn a string into markup or code. */
const EXECUTABLE = /^(on|(innerHTML|outerHTML|srcdoc)$)/i

type Writer = (element: Element, name: string, value: unknown) => void

function writeAttribute(element: Element, name: string, value: unknown): void {
  if (value === undefined || value === null || value === false) element.removeAttribute(name)
  else element.setAttribute(name, value === true ? '' : (value as string))
}

function writeSpeltOut(element: Element, name: string, value: unknown): void {
  writeAttribute(element, name, typeof value === 'boolean' ? String(value) : value)
}

function writeYesOrNo(element: Element, name: string, value: unknown): void {
  writeAttribute(element, name, typeof value === 'boolean' ? (value ? 'yes' : 'no') : value)
}

function writeProperty(element: Element, name: string, value: unknown): void {
  Reflect.set(element, name, value)
}

function writeState(element: Element, name: string, value: unknown): void {
  writeProperty(element, name, Boolean(value))
}

function writeText(element: Element, name: string, value: unknown): void {
  if (!element.matches('input, textarea, select, output') && !element.localName.includes('-')) {
    writeAttribute(element, name, value)
  } else if (Reflect.get(element, name) !== (value ?? '')) {
    // Only when it differs: writing the same text would move the caret.
    writeProperty(element, name, value ?? '')
  }
}

/** Browsers drop control characters and leading spaces before they look for a URL's scheme. */
function isScriptUrl(url: string): boolean {
  return /^javascript:/i.test(url.replace(/[\0- ]/g, ''))
}

function writeUrl(element: Element, name: string, value: unknown): void {
  if (value === undefined || value === null || typeof value === 'boolean') {
    return writeAttribute(element, name, value)
  }
  if (name === 'data' && typeof value === 'object' && element.localName.includes('-')) {
    return writeProperty(element, name, value)
  }
  const text = (value as { toString(): string }).toString()
  const refused = (name === 'values' ? text.split(';') : [text]).some(isScriptUrl)
  writeAttribute(element, name, refused ? undefined : text)
  if (refused)
    handleError(new Error(`Refused a javascript: URL as <${element.localName} ${name}>.`))
}

/** Objects and lists can reach a custom element only as properties. */
function writeOther(element: Element, name: string, value: unknown): void {
  const isData = typeof value === 'object' && value !== null && element.localName.includes('-')
  if (isData) writeProperty(element, name, value)
  else writeAttribute(element, name, value)
}

function chooseWriter(name: string): Writer {
  refuseHabit('h', name, ELEMENT_HABITS)
  if (EXECUTABLE.test(name)) {
    const way = /^on/i.test(name)
      ? 'Give it a function, such as () => save()'
      : 'Use unsafeHtml() for trusted markup'
    throw new TypeError(`The prop "${name}" would run text as code or markup. ${way}.`)
  }
  if (name === 'value' || name === 'defaultValue') return writeText
  if (name === 'translate') return writeYesOrNo
  if (STATE.test(name)) return writeState
  if (SPELT_OUT.test(name)) return writeSpeltOut
  return NAVIGABLE.test(name) ? writeUrl : writeOther
}

const writers = new Map<string, Writer>()

/** The function that writes the prop `name` to an element. */
export function writerOf(name: string): Writer {
  let writer = writers.get(name)
  if (!writer) writers.set(name, (writer = chooseWriter(name)))
  return writer
}

/** Writes one inline declaration. The browser parses it alone, so it cannot spill into another. */
export function writeStyle(element: ElementCSSInlineStyle, name: string, value: unknown): void {
  element.style.setProperty(cssName(name), (value ?? '') as string)
}
