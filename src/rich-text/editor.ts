import type { Schema } from 'prosemirror-model'
import {
  type Command,
  EditorState,
  type Plugin,
  TextSelection,
  type Transaction,
} from 'prosemirror-state'
import { EditorView } from 'prosemirror-view'
import { handleError } from '../core/errors.js'
import { Signal } from '../core/reactive/graph.js'
import { derived, type Readable, watchChanges } from '../core/reactive/readable.js'
import { onCleanup } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import type { ControlValue } from '../headless/field/value.js'
import { htmlOf, parseHtml } from './html.js'

interface EditorOptions {
  readonly schema: Schema
  readonly plugins: readonly Plugin[]
  readonly value: ControlValue<string>
  readonly editable: () => boolean
}

/** Makes an element a ProseMirror editor that is bound to a value in HTML. */
export class Editor {
  readonly state: Signal<EditorState>
  /** What shows, as HTML. It is clean, even if the value is not. */
  readonly html: Readable<string>
  readonly #view: EditorView
  readonly #options: EditorOptions

  constructor(element: HTMLElement, options: EditorOptions) {
    const { schema, plugins, value, editable } = options
    const first = parseHtml(
      untracked(() => value.current),
      schema,
    )
    const state = EditorState.create({ doc: first, plugins })
    this.#options = options
    this.state = new Signal(state)
    this.#view = new EditorView(
      { mount: element },
      {
        state,
        editable: () => untracked(editable),
        dispatchTransaction: (change) => untracked(() => this.#dispatch(change)),
      },
    )
    const doc = derived(() => this.state.get().doc)
    this.html = derived(() => htmlOf(doc.current))
    watchChanges(editable, () => this.#view.setProps({}))
    watchChanges(
      () => value.current,
      () => this.#follow(),
    )
    onCleanup(() => this.#view.destroy())
  }

  run(command: Command): void {
    command(this.#view.state, (change) => this.#view.dispatch(change), this.#view)
  }

  focus(): void {
    this.#view.focus()
  }

  /** Shows the value afresh. Undo must not bring back the text of another record. */
  reload(): void {
    const { schema, plugins, value } = this.#options
    const doc = parseHtml(value.current, schema)
    const caret = doc.resolve(Math.min(this.#view.state.selection.head, doc.content.size))
    this.#show(EditorState.create({ doc, plugins, selection: TextSelection.near(caret) }))
  }

  /** The echo of the user's own change leaves the caret, the history and an input method alone. */
  #follow(): void {
    const { schema, value } = this.#options
    const shown = this.html.current
    if (value.current !== shown && htmlOf(parseHtml(value.current, schema)) !== shown) this.reload()
  }

  #show(state: EditorState): void {
    this.#view.updateState(state)
    this.state.set(state)
  }

  #dispatch(change: Transaction): void {
    const { value, editable } = this.#options
    if (change.docChanged && !editable()) return
    const before = this.html.current
    this.#show(this.#view.state.apply(change))
    if (this.html.current === before) return
    try {
      value.change(this.html.current)
    } catch (error) {
      handleError(error)
    }
    // A value that is only readable may not have taken the change.
    if (!value.wasRefused()) this.#follow()
  }
}
