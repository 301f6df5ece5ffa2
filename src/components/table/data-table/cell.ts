import { effect } from '../../../core/reactive/effect.js'
import { batch, Signal } from '../../../core/reactive/graph.js'
import { derived, type Readable } from '../../../core/reactive/readable.js'
import type { Lens } from '../../../core/store/lens.js'
import { uniqueId } from '../../../core/store/store-of.js'
import type { Store } from '../../../core/store/types.js'
import type { Message } from '../../../core/validation/message.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { onMount } from '../../../dom/mount.js'
import { render } from '../../../dom/regions/render.js'
import { type EditEnd, startEdit } from '../../../headless/table/grid/editing.js'
import type { RowId } from '../../../headless/table/rows/source.js'
import { OWN_TABS } from '../../../headless/table/grid/widgets.js'
import type { StyleInput } from '../../../styling/compose.js'
import type { CellState, RowState } from './column.js'
import { type Track, trackProps, type ViewColumn } from './tracks.js'
import { directionOf, type TableView } from './view.js'

/** What the cells of one row share. */
export interface RowView<Row> {
  readonly id: RowId
  readonly store: Store<Row>
  readonly state: RowState<Row>
  readonly line: () => number
  /** The gravest message of a column. Absent where the rows can have none. */
  readonly messageOf: ((column: ViewColumn<Row>) => Message | undefined) | undefined
}

function cellCss<Row>(
  { table }: TableView<Row>,
  { state }: RowView<Row>,
  column: ViewColumn<Row>,
): StyleInput {
  const { definition, id } = column
  if (!definition.cellCss) return undefined
  const own = {
    value: { get: () => column.valueOf(state.row) },
    sortDirection: { get: () => directionOf(table, id) },
  }
  const cell = Object.create(state, own) as CellState<Row, unknown>
  return () => definition.cellCss?.(cell)
}

/** Shows a message below a cell's content, as the cell's description. */
function showMessage<Row>(
  { part }: TableView<Row>,
  element: HTMLElement,
  id: () => string,
  message: () => Message | undefined,
): void {
  let shown: HTMLElement | undefined
  effect(() => {
    const { severity, text } = message() ?? {}
    if (!shown && !severity) return
    shown?.remove()
    shown = severity && h.div({ ...part('message'), id: id(), 'data-severity': severity }, text)
    element.append(shown ?? '')
    const attributes = {
      'data-severity': severity,
      'aria-invalid': severity === 'error' && 'true',
      'aria-describedby': shown?.id,
    }
    for (const [name, value] of Object.entries(attributes)) {
      if (value) element.setAttribute(name, value)
      else element.removeAttribute(name)
    }
  })
}

/** Moves the focus on from a cell whose edit has ended. Tab goes to the next editable one. */
function leaveEditor<Row>({ grid, tracks }: TableView<Row>, track: Track<Row>, how: EditEnd): void {
  if (how === 'left') return
  const editable = tracks.current.filter(
    ({ column }) => column?.lens && column.definition.editor !== undefined,
  )
  const way = how === 'next' ? 1 : -1
  const index = editable.findIndex(({ key }) => key === track.key) + way
  const line = grid.cursor.place.current.line + (editable[index] ? 0 : way)
  const next = editable.at(index % editable.length)
  if (how === 'stay' || !next || grid.cursor.rowAt(line) === undefined) grid.focus()
  else grid.focus({ line, column: next.key })?.edit?.()
}

/** A cell that shows a column's value, and its editor while that is open. */
export function dataCell<Row>(
  view: TableView<Row>,
  row: RowView<Row>,
  track: Track<Row>,
  column: ViewColumn<Row>,
): HTMLElement {
  const { grid, part, locale, table } = view
  const { definition, lens } = column
  const editing = lens && definition.editor && new Signal(false)
  const refusal = editing && new Signal<Readable<readonly Message[]> | undefined>(undefined)
  let messageId: string | undefined
  const idOfMessage = (): string => (messageId ??= uniqueId('message'))
  const content = (): Child =>
    definition.cell
      ? definition.cell(row.store)
      : () => column.textOf(row.store.current, locale.current)

  function onEditEnd(how: EditEnd): void {
    // The focus must not be in the editor when that goes.
    if (how !== 'left') element.focus({ preventScroll: true })
    batch(() => {
      refusal?.set(undefined)
      editing?.set(false)
    })
    const message = row.messageOf?.(column)
    if (message) table.announce(message.text)
    leaveEditor(view, track, how)
  }

  function editor(): Child {
    const { draft, problem, attach } = startEdit(row.store, lens as Lens<Row, unknown>, onEditEnd)
    const messages = derived((): Message[] =>
      problem.current ? [{ path: '', severity: 'error', text: problem.current }] : [],
    )
    refusal?.set(messages)
    effect(() => problem.current && table.announce(problem.current))
    grid.slots.hold(row.id)
    const props = {
      value: draft,
      size: 'small',
      'aria-label': column.title,
      'aria-describedby': idOfMessage(),
      messages,
    } as const
    const frame = h.div(
      { ...part('editor'), [OWN_TABS]: true },
      definition.editor?.(props, row.store),
    )
    onMount(() => attach(frame))
    return frame
  }

  const cellPart = part('cell')
  const element = h.div(
    {
      ...cellPart,
      ...trackProps(track),
      css: definition.cellCss ? [cellPart.css, cellCss(view, row, column)] : cellPart.css,
      role: definition.rowHeader ? 'rowheader' : 'gridcell',
      'data-wrap': definition.wrap,
      'data-editable': editing && true,
      'data-editing': editing && (() => editing.get()),
      'aria-readonly': editing && false,
    },
    editing
      ? render(
          () => editing.get(),
          (isEditing) => (isEditing ? editor() : content()),
        )
      : content(),
  )
  if (editing || row.messageOf) {
    const message = (): Message | undefined => refusal?.get()?.current[0] ?? row.messageOf?.(column)
    showMessage(view, element, idOfMessage, message)
  }

  function edit(): void {
    if (editing?.value) element.querySelector<HTMLElement>('input, textarea, [tabindex]')?.focus()
    else editing?.set(true)
  }
  grid.addCell(element, { line: row.line, column: column.id, edit: editing && edit })
  return element
}
