import { historyOf, listOf } from 'tinct-ui'
import { persistedStore } from 'tinct-ui/data'

export type Task = { id: string; title: string; done: boolean }

export const tasks = persistedStore<Task[]>([], { key: 'tasks' })
export const list = listOf(tasks)
export const steps = historyOf(tasks)
