import { Effect } from '../core/reactive/graph.js'
import { isReactive, type Reactive, read } from '../core/reactive/readable.js'

type Write<E> = (element: E, name: string, value: unknown) => void

const UNSET = Symbol()

class Binding<E> extends Effect {
  private readonly element: E
  private readonly name: string
  private readonly source: Reactive<unknown>
  private readonly write: Write<E>
  private written: unknown = UNSET

  constructor(element: E, name: string, source: Reactive<unknown>, write: Write<E>) {
    super()
    this.element = element
    this.name = name
    this.source = source
    this.write = write
  }

  protected work(): void {
    const value = read(this.source)
    if (Object.is(value, this.written)) return
    this.written = value
    this.write(this.element, this.name, value)
  }
}

/** Writes a value to an element now and, if it is reactive, whenever it differs. */
export function bindValue<E>(element: E, name: string, source: unknown, write: Write<E>): void {
  if (isReactive(source)) new Binding(element, name, source, write).start()
  else write(element, name, source)
}
