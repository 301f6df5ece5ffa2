import { refuse } from '../core/check.js'
import { isReadable } from '../core/reactive/readable.js'
import { isPlainObject } from '../theme/scales.js'
import { writerOf, writeStyle } from './attributes.js'
import { bindValue } from './binding.js'
import { appendChild, type Child } from './children.js'
import { bindClasses } from './class-binding.js'
import { ScopedListener } from './events.js'
import { ELEMENT_HABITS, refuseHabit } from './habits.js'
import type { CommonProps } from './props.js'

type AnyElement = HTMLElement | SVGElement

/** The arguments of an element or a component: props, which are optional, then children. */
export type ViewArgs<Props> = [props: Props, ...children: Child[]] | Child[]

function isProps(value: unknown): boolean {
  return isPlainObject(value) && !isReadable(value)
}

/** Tells a component's props from its children. */
export function splitArgs<Props>(args: ViewArgs<Props>): [Partial<Props>, Child[]] {
  if (!isProps(args[0])) return [{}, args as Child[]]
  return [args[0] as Props, args.slice(1) as Child[]]
}

const eventTypes = new Map<string, string>()

/** `onKeyDown` is `keydown`. The browser takes a string that it has seen faster than a new one. */
function eventTypeOf(name: string): string {
  let type = eventTypes.get(name)
  if (type) return type
  refuseHabit('h', name, ELEMENT_HABITS)
  type = name.slice(2).toLowerCase()
  eventTypes.set(name, type)
  return type
}

function applyProp(element: AnyElement, name: string, value: unknown): void {
  if (typeof value === 'function' && name.startsWith('on')) {
    // The listener goes with its element, so there is nothing to remove when the scope ends.
    const listener = new ScopedListener(value as (event: Event) => unknown)
    element.addEventListener(eventTypeOf(name), listener)
  } else if (name !== 'style') {
    bindValue(element, name, value, writerOf(name))
  } else if (isPlainObject(value)) {
    for (const property in value) bindValue(element, property, value[property], writeStyle)
  } else {
    throw new TypeError('The prop "style" takes an object, such as { top: "4px" }.')
  }
}

function callRef<E extends AnyElement>(element: E, ref: (element: E) => void): void {
  if (typeof ref === 'function') ref(element)
  else refuse(`h.${element.localName}`, 'ref', ref, { name: 'a function that takes the element' })
}

/** Gives an element props and children. */
export function build<E extends AnyElement>(element: E, args: readonly unknown[]): E {
  const hasProps = isProps(args[0])
  const props = hasProps ? (args[0] as CommonProps<E> & Record<string, unknown>) : undefined

  if (props) {
    for (const name in props) {
      if (name === 'class' || name === 'css' || name === 'value' || name === 'ref') continue
      if (props[name] !== undefined) applyProp(element, name, props[name])
    }
    if (props.class || props.css) bindClasses(element, props.class, props.css)
  }
  for (let index = hasProps ? 1 : 0; index < args.length; index++) {
    appendChild(element, args[index] as Child)
  }
  if (props) {
    // A value needs a select's options, and an input's type and bounds, to be there already.
    if (props.value !== undefined) applyProp(element, 'value', props.value)
    if (props.ref) callRef(element, props.ref)
  }
  return element
}
