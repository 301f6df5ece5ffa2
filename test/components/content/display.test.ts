import { Inbox } from 'lucide'
import {
  badge,
  button,
  card,
  code,
  codeBlock,
  dataList,
  divider,
  emptyState,
  flex,
  h,
  kbd,
  link,
  paper,
  skeleton,
  storeOf,
  text,
  visuallyHidden,
} from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { mouse } from '../../support/pointer.js'
import { emulate, rgb, show, showElement, styleOf } from '../../support/view.js'

conformance('badge', (props) => badge({ dot: true, color: 'success', ...props }, 'Shipped'))
conformance('paper', (props) => paper(props, 'Words'))
conformance('card', (props) =>
  card(
    { title: 'Title', description: 'More', actions: button('Edit'), footer: 'End', ...props },
    'Body',
  ),
)
conformance('divider', (props) => divider({ align: 'start', ...props }, 'or'))
conformance('skeleton', (props) => skeleton({ lines: 2, ...props }))
conformance('kbd', (props) => kbd(props, 'K'))
conformance('code', (props) => code(props, 'mount()'))
conformance('codeBlock', (props) => codeBlock(props, 'a long line '.repeat(20)))
conformance('dataList', (props) =>
  dataList({ items: [{ label: 'City', value: 'Oslo' }], ...props }),
)
conformance('emptyState', (props) =>
  emptyState({ title: 'Nothing', description: 'Yet', icon: Inbox, ...props }, button('Add')),
)
conformance('visuallyHidden', (props) => visuallyHidden(props, 'Words'))

describe('badge', () => {
  test('follows its text and colour, and keeps to one line in a narrow place', () => {
    const color = storeOf('info')
    const host = show(() => h.div({ css: { width: 60 } }, badge({ color }, 'A very long status')))
    const element = host.querySelector('[data-part=badge]')
    color.set('danger')
    expect(styleOf(element).backgroundColor).toBe(rgb(light.colors.danger.highlight))
    expect([element.offsetWidth, element.offsetHeight]).toEqual([60, 22])
  })
})

describe('card', () => {
  test('has a heading of its level, and only the parts that it was given', () => {
    const element = showElement(() => card({ title: 'Stock', level: 3, as: 'section' }))
    expect(page.getByRole('heading', { level: 3 })).toHaveTextContent('Stock')
    expect(element).not.toHaveAttribute('title')
    expect([...element.children].map((child) => child.dataset.part)).toEqual(['header'])
  })

  test('with an href is one link all over, but its buttons keep their clicks', async () => {
    const clicked = []
    const onClick = (event) => (event.preventDefault(), clicked.push(event.target.localName))
    show(() =>
      card({ title: 'Stock', href: '#stock', footer: button('Order'), onClick }, text('Body')),
    )
    await mouse.click(page.getByText('Body'))
    await mouse.click(page.getByRole('button'))
    expect(clicked).toEqual(['a', 'button'])
    expect(page.getByRole('link')).toHaveAccessibleName('Stock')
  })

  test('rings the whole card when its link has the focus', async () => {
    show(() => card({ title: 'Stock', href: '#stock' }))
    await userEvent.tab()
    expect(styleOf(page.getByRole('link'), '::after').outlineStyle).toBe('solid')
  })

  test('refuses a link that would have no name', () => {
    expect(() => card({ href: '#stock' }, 'Body')).toThrow('needs a title')
  })
})

describe('divider', () => {
  test('is named by its label, and stands as high as its row', () => {
    show(() => [divider('or'), flex({ css: { height: 50 } }, divider({ orientation: 'vertical' }))])
    const [across, upright] = page.getByRole('separator').elements()
    expect(across).toHaveAccessibleName('or')
    expect(upright).toHaveAttribute('aria-orientation', 'vertical')
    expect([upright.offsetWidth, upright.offsetHeight]).toEqual([1, 50])
  })
})

describe('skeleton', () => {
  test('is as high as the lines that it stands in for, and hidden from screen readers', () => {
    const host = show(() => h.div({ css: { lineHeight: '24px' } }, skeleton({ lines: 3 })))
    expect(host.offsetHeight).toBe(72)
    expect(host.querySelector('[data-part=skeleton]')).toHaveAttribute('aria-hidden', 'true')
  })

  test('stands still under reduced motion', async () => {
    const element = showElement(() => skeleton())
    expect(element.getAnimations()).toHaveLength(1)
    await emulate({ reducedMotion: 'reduce' })
    expect(element.getAnimations()).toEqual([])
  })
})

describe('kbd', () => {
  const keysOf = (element) => [...element.querySelectorAll('kbd')]

  test.each([
    ['Ctrl+Shift+P', 'Linux', ['Ctrl', 'Shift', 'P']],
    ['Mod++', 'Linux', ['Ctrl', '+']],
    ['Mod+K', 'Macintosh', ['⌘', 'K']],
    ['⇧⌘S', 'Macintosh', ['⇧', '⌘', 'S']],
  ])('shows %s on %s as its keys', (shortcut, system, keys) => {
    const agent = vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(system)
    const element = showElement(() => kbd(shortcut))
    agent.mockRestore()
    expect(keysOf(element).map((key) => key.textContent)).toEqual(keys)
  })

  test('keeps the order of its keys in right-to-left', () => {
    const [first, second] = keysOf(showElement(() => kbd({ dir: 'rtl' }, 'Ctrl+K')))
    expect(first.offsetLeft).toBeLessThan(second.offsetLeft)
  })
})

test('codeBlock shows markup as text, and the keyboard scrolls its long lines', async () => {
  const source = `<b>bold</b>\n${'wide '.repeat(200)}`
  const lines = show(() => codeBlock(source)).querySelector('pre')
  expect(lines.textContent).toBe(source)
  await userEvent.keyboard('{Tab}{ArrowRight}')
  await expect.poll(() => lines.scrollLeft).toBeGreaterThan(0)
})

describe('dataList', () => {
  test('shows a dash for what is missing, but not for zero, and follows its items', () => {
    const note = storeOf('')
    const items = storeOf([
      { label: 'Note', value: note },
      { label: 'Count', value: 0 },
    ])
    show(() => dataList({ items }))
    const values = () =>
      page
        .getByRole('definition')
        .elements()
        .map((value) => value.textContent)
    expect(values()).toEqual(['–', '0'])
    note.set('Fragile')
    items.update(([first]) => [first, { label: 'City', value: null }])
    expect(values()).toEqual(['Fragile', '–'])
  })

  test('lines its values up, or puts them under their labels', () => {
    const orientation = storeOf('horizontal')
    const items = [
      { label: 'A', value: 1 },
      { label: 'A longer label', value: 2 },
    ]
    const list = showElement(() => dataList({ items, orientation }))
    const starts = () =>
      [...list.querySelectorAll('dd')].map((value) => value.offsetLeft - list.offsetLeft)
    expect(starts()[0]).toBeGreaterThan(50)
    expect(starts()[0]).toBe(starts()[1])
    orientation.set('vertical')
    expect(starts()).toEqual([0, 0])
  })

  test('names the cause when its items are no list', () => {
    expect(() => dataList({ items: { City: 'Oslo' } })).toThrow('dataList needs an array')
  })
})

test('visuallyHidden takes no room, and shows while a focusable one has the focus', async () => {
  const element = showElement(() =>
    visuallyHidden({ focusable: true }, link({ href: '#a' }, 'Skip')),
  )
  expect(element.offsetWidth).toBe(1)
  await userEvent.tab()
  expect(element.offsetWidth).toBeGreaterThan(20)
})
