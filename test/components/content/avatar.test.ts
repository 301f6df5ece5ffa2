import { avatar, avatarGroup, button, storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { show, showElement, styleOf } from '../../support/view.js'

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'
const teams = ['Care', 'Night Shift', 'Packing', 'Returns'].map((name) => ({ name }))
const status = { color: 'success', label: 'online' }

function initialsIn(element) {
  const initials = element.querySelector('[data-part=initials]')
  if (!initials) return ''
  // Firefox does not fill in an `attr()` in a computed style.
  const { content } = styleOf(initials, '::before')
  return content === 'attr(data-initials)' ? initials.dataset.initials : JSON.parse(content)
}

conformance('avatar', (props) => avatar({ name: 'Night Shift', status, ...props }))
conformance('avatarGroup', (props) => avatarGroup({ items: teams, max: 2, ...props }))

describe('avatar', () => {
  test.each([
    ['night shift', 'NS'],
    ['  Quality and Control ', 'QC'],
    ['Packing', 'P'],
    ['🚚 (Freight) Desk', 'FD'],
    ['E\u0301quipe Nord', 'E\u0301N'],
    ['東京 支店', '東'],
    ['فريق الدعم', 'ف'],
    ['🚚', ''],
  ])('shows "%s" as "%s"', (name, initials) => {
    const element = showElement(() => avatar({ name }))
    expect(initialsIn(element)).toBe(initials)
    expect(element.querySelectorAll('svg')).toHaveLength(initials ? 0 : 1)
  })

  test('is named with its status, and is decoration without a name', () => {
    show(() => [avatar({ name: 'Care', status }), avatar()])
    expect(page.getByRole('img')).toHaveAccessibleName('Care, online')
  })

  test('adds no text to a button around it', () => {
    show(() => button({ 'aria-label': 'Account' }, avatar({ name: 'Night Shift' })))
    expect(page.getByRole('button').element().textContent).toBe('')
  })

  test('has one colour for a name, and not the same for all', () => {
    const host = show(() => [teams[0], ...teams].map((team) => avatar(team)))
    const [first, ...colors] = [...host.children].map((one) => styleOf(one).backgroundColor)
    expect(colors[0]).toBe(first)
    expect(new Set(colors).size).toBeGreaterThan(1)
  })

  test('shows its initials until a picture has loaded, and again for one that fails', async () => {
    const src = storeOf(PICTURE)
    const element = showElement(() => avatar({ name: 'Night Shift', src }))
    const picture = () => element.querySelector('img')
    expect(initialsIn(element)).toBe('NS')
    await expect.poll(() => initialsIn(element)).toBe('')
    expect(styleOf(picture()).opacity).toBe('1')
    src.set('data:image/png,broken')
    await new Promise((resolve) => picture().addEventListener('error', resolve))
    expect(initialsIn(element)).toBe('NS')
    expect(styleOf(picture()).opacity).toBe('0')
  })
})

describe('avatarGroup', () => {
  const names = () =>
    page
      .getByRole('img')
      .elements()
      .map((one) => one.ariaLabel)

  test('counts those beyond its max, and follows its items', () => {
    const items = storeOf(teams)
    const group = showElement(() => avatarGroup({ items, max: 2 }))
    expect(names()).toEqual(['Care', 'Night Shift', '2 more'])
    expect(group.lastElementChild).toHaveTextContent('+2')
    items.set(teams.slice(2))
    expect(names()).toEqual(['Packing', 'Returns'])
  })

  test('counts up to a total that its items fall short of', () => {
    const group = showElement(() => avatarGroup({ items: teams, total: 2004 }))
    expect(names().at(-1)).toBe('2,000 more')
    expect(group.lastElementChild).toHaveTextContent('+2K')
  })
})
