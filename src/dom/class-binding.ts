import { Effect } from '../core/reactive/graph.js'
import { read } from '../core/reactive/readable.js'
import { Composition, type StyleClass, type StyleInput } from '../styling/compose.js'
import { isAbsent, type LiveValue } from '../styling/serialize.js'
import { applyScheme, resolveValue } from '../styling/values.js'
import { bindValue } from './binding.js'

type Styleable = Element & ElementCSSInlineStyle

function writeVariable(element: Styleable, variable: string, value: unknown): void {
  // `initial` and not nothing, or the value of an ancestor of the same class would show through.
  element.style.setProperty(variable, 'initial')
  if (value !== undefined) element.style.setProperty(variable, value as string)
}

/** Keeps an element's classes in line with its `class` and `css` props. */
class ClassBinding extends Effect {
  private readonly element: Styleable
  private readonly input: StyleInput
  private className = ''
  private styleClass: StyleClass | undefined

  constructor(element: Styleable, input: StyleInput) {
    super()
    this.element = element
    this.input = input
  }

  protected work(): void {
    const composition = new Composition().add(this.input)
    const className = composition.className()
    if (className !== this.className) this.replaceClasses(className)
    this.styleClass = composition.styleClass()
    if (this.styleClass) this.bindLiveValues(this.styleClass, composition.liveValues)
  }

  /** Leaves alone any class that other code has added. */
  private replaceClasses(className: string): void {
    const { element } = this
    if (element.hasAttribute('class')) {
      element.classList.remove(...this.className.split(' ').filter(Boolean))
      element.classList.add(...className.split(' ').filter(Boolean))
      for (const { variable } of this.styleClass?.slots ?? [])
        element.style.removeProperty(variable)
    } else {
      element.setAttribute('class', className)
    }
    this.className = className
  }

  private bindLiveValues({ slots, source }: StyleClass, values: readonly LiveValue[]): void {
    slots.forEach(({ variable, property }, index) => {
      const text = (): string | undefined => {
        const value = read(values[index])
        if (isAbsent(value)) return undefined
        return applyScheme(resolveValue(property, value), source.scheme ?? 'primary')
      }
      bindValue(this.element, variable, text, writeVariable)
    })
  }
}

/** Gives an element the classes of its `class` and `css` props. */
export function bindClasses(element: Styleable, classes: StyleInput, css: StyleInput): void {
  if (css === undefined && typeof classes === 'string' && !classes.includes(' ')) {
    element.setAttribute('class', classes)
  } else {
    new ClassBinding(element, classes === undefined ? css : [classes, css]).start()
  }
}
