import { Plus, Undo2 } from 'lucide'
import {
  box,
  button,
  byId,
  container,
  flex,
  form,
  formatMessage,
  heading,
  inputField,
} from 'tinct-ui'
import { mount, renderEach, storeOf, submitButton, text, themeChoice } from 'tinct-ui'
import { type PageOf, param, routerOf } from 'tinct-ui/app'
import { dark, light } from 'tinct-ui/themes'
import { line, quiet, taskRow } from './task-row.js'
import { list, steps, type Task, tasks } from './tasks.js'

const filters = ['all', 'active', 'completed'] as const
const routes = {
  tasks: { path: '/:filter?', params: { filter: param.oneOf(filters, 'all') } },
} as const
const router = routerOf(routes, { mode: 'hash' })

function newTask(): HTMLElement {
  const typed = storeOf('')
  function add(): void {
    const title = typed.current.trim()
    if (title) list.add({ id: crypto.randomUUID(), title, done: false })
    typed.set('')
  }
  const field = inputField({ value: typed, 'aria-label': 'New task', placeholder: 'What is next?' })
  const submit = submitButton({ icon: Plus, css: { flex: 'none' } }, 'Add')
  return form({ onSubmit: add }, flex({ gap: 'smaller' }, field, submit))
}

function filterLink(filter: (typeof filters)[number]): HTMLElement {
  const css = { '&[aria-current]': { backgroundColor: 'neutral.highlight' } } as const
  const label = { all: 'All', active: 'Active', completed: 'Completed' }[filter]
  return button({ ...router.linkTo('tasks', { params: { filter } }), ...quiet, css }, label)
}

function taskList({ params }: PageOf<typeof router, 'tasks'>): HTMLElement {
  const idOf = (task: Task) => task.id
  const isShown = ({ done }: Task) => params.current.filter !== (done ? 'active' : 'completed')
  const shown = () => tasks.current.filter(isShown)
  const empty = () => line({ as: 'li' }, text({ variant: 'muted' }, 'Nothing here.'))
  const left = () => tasks.current.filter((task) => !task.done).length
  const count = formatMessage('{left, plural, one {# task} other {# tasks}} left', { left })
  const noneDone = () => left() === tasks.current.length
  const clear = () => list.remove((task) => task.done)

  const rows = renderEach(shown, { key: idOf, empty }, (row) =>
    taskRow(tasks.map(byId(row.current.id, idOf))),
  )
  return box(
    { css: { borderRadius: 'large', backgroundColor: 'surface', boxShadow: 'raised' } },
    line({ as: 'nav', 'aria-label': 'Filter' }, filters.map(filterLink)),
    box({ as: 'ul' }, rows),
    line(
      { justify: 'space-between' },
      text({ role: 'status', size: 'small', variant: 'muted' }, count),

      button({ ...quiet, disabled: noneDone, onClick: clear }, 'Clear completed'),
    ),
  )
}

themeChoice({ light, dark })
mount(document.body, () =>
  container(
    { as: 'main', size: 'small', css: { display: 'grid', gap: 'large', paddingBlock: 'giant' } },
    flex(
      { justify: 'space-between', align: 'center' },
      heading({ level: 1 }, 'Tasks'),
      button(
        { ...quiet, icon: Undo2, disabled: () => !steps.canUndo.current, onClick: steps.undo },
        'Undo',
      ),
    ),
    newTask(),
    () =>
      tasks.error.current && text({ role: 'alert', color: 'danger' }, 'Tasks are not being saved.'),
    router.view(
      { tasks: taskList },
      { notFound: { beforeEnter: () => ({ redirect: router.href('tasks') }) } },
    ),
  ),
)
