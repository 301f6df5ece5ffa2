import { X } from 'lucide'
import { button, checkbox, draftOf, flex, inputField, type Store, styled } from 'tinct-ui'
import { list, type Task } from './tasks.js'

export const quiet = { variant: 'ghost', color: 'neutral', size: 'small' } as const
export const line = styled(flex, {
  alignItems: 'center',
  gap: 'smaller',
  padding: 'smaller normal',
  '&:not(nav)': { borderTop: '1px solid', borderColor: 'border' },
})

export function taskRow(task: Store<Task>): HTMLElement {
  const title = task.at('title')
  // An edit is stored when it is finished, which makes it one step to undo.
  const edit = draftOf(title)
  const finish = () => (edit.current.trim() ? title.set(edit.current) : edit.revert())
  const remove = () => list.remove(({ id }) => id === task.current.id)

  return line(
    { as: 'li' },
    checkbox({ value: task.at('done'), 'aria-label': title }),
    inputField({
      value: edit,
      'aria-label': () => `Edit ${title.current}`,
      'data-done': task.at('done'),
      onBlur: finish,
      onKeyDown({ key, isComposing }) {
        if (key === 'Enter' && !isComposing) finish()
        if (key === 'Escape' && !isComposing) edit.revert()
      },
      css: {
        '&:not(:hover, :focus-within)': { borderColor: 'transparent', boxShadow: 'none' },
        '&[data-done] input': { color: 'fontMuted', textDecorationLine: 'line-through' },
      },
    }),
    button({ ...quiet, icon: X, 'aria-label': () => `Delete ${title.current}`, onClick: remove }),
  )
}
