import { start as startTable } from '../table/tinct.js'

export const start = (root) => ({ ...startTable(root), rows: 100_000 })
