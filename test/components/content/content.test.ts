import * as lucide from 'lucide'
import { h, heading, icon, link, spinner, storeOf, text } from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { mouse } from '../../support/pointer.js'
import { emulate, rgb, show, showElement, styleOf } from '../../support/view.js'

conformance('heading', (props) => heading(props, 'Title'))
conformance('text', (props) => text({ variant: 'muted', ...props }, 'Words'))
conformance('link', (props) => link({ href: '#there', external: true, ...props }, 'There'))
conformance('icon', (props) => icon({ label: 'Done', ...props }, lucide.Check))
conformance('spinner', (props) => spinner(props))

describe('heading', () => {
  test('has its level for screen readers, whatever its size', () => {
    show(() => [heading({ level: 1 }, 'Page'), heading({ level: 1, size: 'small' }, 'Modest')])
    expect(styleOf(page.getByRole('heading', { level: 1, name: 'Page' })).fontSize).toBe('36px')
    expect(styleOf(page.getByRole('heading', { level: 1, name: 'Modest' })).fontSize).toBe('16px')
  })

  test('refuses a level that HTML lacks', () => {
    expect(() => heading({ level: 7 }, 'Deep')).toThrow('1 to 6, not 7')
  })
})

describe('text', () => {
  test("takes its surroundings' colour unless it has a scheme", () => {
    const color = storeOf(undefined)
    show(() => h.div({ css: { color: '#010203' } }, text({ color }, 'Words')))
    expect(styleOf(page.getByText('Words')).color).toBe('rgb(1, 2, 3)')
    color.set('danger')
    expect(styleOf(page.getByText('Words')).color).toBe(rgb(light.colors.danger.main))
  })

  test('is cut off after a number of lines', () => {
    const element = showElement(() => text({ lines: 2, css: { width: 100 } }, 'word '.repeat(50)))
    expect(element.offsetHeight).toBe(48)
  })
})

describe('link', () => {
  test('is followed with Enter, and shows the focus ring', async () => {
    const onClick = vi.fn((event) => event.preventDefault())
    show(() => link({ href: '#there', onClick }, 'There'))
    await userEvent.keyboard('{Tab}{Enter}')
    expect(onClick).toHaveBeenCalledOnce()
    expect(styleOf(page.getByRole('link')).outlineStyle).toBe('solid')
  })

  test('external opens a tab that cannot reach back', () => {
    const element = showElement(() => link({ href: '/there', external: true }, 'There'))
    expect(element).toMatchObject({ target: '_blank', rel: 'noopener noreferrer' })
  })

  test('disabled is still a link, but leads nowhere', async () => {
    const disabled = storeOf(true)
    const onClick = vi.fn()
    show(() => link({ href: '#there', disabled, onClick }, 'There'))
    const element = page.getByRole('link', { disabled: true }).element()
    await mouse.click(element)
    expect(onClick).not.toHaveBeenCalled()
    expect(element).not.toHaveAttribute('href')
    disabled.set(false)
    expect(element).toHaveAttribute('href', '#there')
  })

  test('refuses a script URL', () => {
    expect(showElement(() => link({ href: 'javascript:alert(1)' }, 'X'))).not.toHaveAttribute(
      'href',
    )
    expect(takeErrorTexts()).toEqual([expect.stringContaining('javascript:')])
  })
})

describe('icon', () => {
  test('draws every icon of lucide', () => {
    const nodes = Object.values(lucide.icons)
    const host = show(() => nodes.map((node) => icon(node)))
    const drawn = [...host.children].filter((svg) => svg.getBBox().width + svg.getBBox().height > 0)
    expect(nodes.length).toBeGreaterThan(1000)
    expect(drawn).toHaveLength(nodes.length)
  })

  test('is hidden from screen readers unless it has a label', () => {
    show(() => [icon(lucide.Star), icon({ label: 'Done' }, lucide.Check)])
    expect(page.getByRole('img').elements()).toHaveLength(1)
    expect(page.getByRole('img')).toHaveAccessibleName('Done')
  })

  test('follows a reactive drawing', () => {
    const node = storeOf(lucide.Check)
    const svg = showElement(() => icon(node))
    node.set(lucide.Circle)
    expect([...svg.children].map((shape) => shape.localName)).toEqual(['circle'])
  })

  test('says what it needs when given a name', () => {
    expect(() => icon('check')).toThrow("Import one, such as Check from 'lucide'")
  })
})

describe('spinner', () => {
  test('is a named progress bar that turns, more slowly under reduced motion', async () => {
    show(() => spinner())
    const element = page.getByRole('progressbar', { name: 'Loading' }).element()
    expect(element.getAnimations()[0].effect.getTiming().duration).toBe(800)
    await emulate({ reducedMotion: 'reduce' })
    expect(element.getAnimations()[0].effect.getTiming().duration).toBe(2400)
  })
})
