import {
  checkbox,
  checkboxGroup,
  radioGroup,
  rating,
  segmentedControl,
  toggleSwitch,
} from 'tinct-ui'
import { dark, highContrast, light } from 'tinct-ui/themes'
import { beforeEach, describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { contrast } from '../../support/contrast.js'
import { mouse } from '../../support/pointer.js'
import { emulate, rgb, showElement, styleOf, useTheme } from '../../support/view.js'

const items = ['Tea', 'Milk']
const input = '[data-part=input]'
const item = '[data-part=item]'

/** A computed colour as it is painted on `behind`. */
function hex(color, behind = '#fff') {
  const context = new OffscreenCanvas(1, 1).getContext('2d')
  for (const layer of [behind, color]) {
    context.fillStyle = layer
    context.fillRect(0, 0, 1, 1)
  }
  const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)]
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`
}

beforeEach(() => mouse.move({ x: 300, y: 400 }))

// For each: what draws its edge, what is filled once it is checked, and what gets the focus ring.
describe.each([
  ['checkbox', () => checkbox('Tea'), {}],
  ['toggleSwitch', () => toggleSwitch('Tea'), {}],
  ['radioGroup', () => radioGroup({ items }), {}],
  ['a card', () => checkboxGroup({ items, variant: 'card' }), { ring: item }],
  ['segmentedControl', () => segmentedControl({ items }), { edge: '', fill: item, ring: item }],
  ['rating', rating, { edge: '[data-part=star]', fill: '[data-part=fill]', ring: item }],
])('%s', (name, view, { edge = input, fill = input, ring = input }) => {
  const styleIn = (root, selector) => styleOf(selector ? root.querySelector(selector) : root)
  const edgeColor = (root) => styleIn(root, edge)[name === 'rating' ? 'color' : 'borderTopColor']
  const fillColor = (root) => styleIn(root, fill)[name === 'rating' ? 'color' : 'backgroundColor']

  test.each([light, dark, highContrast])('reaches 3:1 in $name', async (theme) => {
    useTheme(theme)
    const root = showElement(() => view())
    const unchecked = edgeColor(root)
    await userEvent.keyboard('{Tab} ')
    for (const behind of [theme.colors.background, theme.colors.surface]) {
      for (const color of [unchecked, fillColor(root)]) {
        expect(contrast(hex(color, behind), hex(behind))).toBeGreaterThanOrEqual(3)
      }
    }
  })

  test('shows focus and being checked under forced colours', async () => {
    await emulate({ forcedColors: 'active' })
    const root = showElement(() => view())
    expect(styleIn(root, ring).outlineStyle).toBe('none')
    expect(contrast(hex(edgeColor(root)), hex(rgb('Canvas')))).toBeGreaterThanOrEqual(3)
    await userEvent.keyboard('{Tab} ')
    expect(styleIn(root, ring)).toMatchObject({ outlineStyle: 'solid', outlineWidth: '2px' })
    expect(fillColor(root)).toBe(rgb('Highlight'))
  })
})
