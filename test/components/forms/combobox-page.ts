import { combobox } from 'tinct-ui'
import { showPicker } from './picker-page.js'

export const items = ['Bern', 'Berlin', 'São Paulo', 'Zürich', '東京']

export const box = (props) => showPicker(combobox, { items, ...props })

export const tagsIn = (root) =>
  [...root.querySelectorAll('[data-part=tag]')].map((tag) => tag.textContent)
