import { numberField } from 'tinct-ui'
import { showControl } from './control-page.js'

export const euros = { style: 'currency', currency: 'EUR' }

export function setUp(first, props = {}, locale = 'en') {
  const page = showControl(numberField, first, props, locale)
  const { input } = page
  return {
    ...page,
    submitted: () => new FormData(page.form).get('n'),
    withCaret: () =>
      `${input.value.slice(0, input.selectionStart)}|${input.value.slice(input.selectionStart)}`,
  }
}
