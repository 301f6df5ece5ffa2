import {
  button,
  contextKey,
  drawer,
  h,
  inject,
  inputField,
  modal,
  onCleanup,
  openAlert,
  openConfirm,
  openDrawer,
  openModal,
  provide,
  renderEach,
  renderIf,
  storeOf,
  themeScope,
} from 'tinct-ui'
import { dark, light } from 'tinct-ui/themes'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred, settled } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { expectNoOverlayLeft } from '../../support/overlays.js'
import { finger, mouse } from '../../support/pointer.js'
import {
  appSheet,
  emulate,
  expectAccessible,
  motionEnded,
  rgb,
  shadowRoot,
  show,
  styleOf,
} from '../../support/view.js'

const named = (name) => page.getByRole('button', { name, exact: true })
const dialog = page.getByRole('dialog', { name: 'Edit' })
const BACKDROP = { x: 5, y: 5 }
const isOpen = (name = 'Edit') =>
  [...document.querySelectorAll(':modal h2')].some((title) => title.textContent === name)

const filled = {
  title: 'Edit',
  description: 'Change the name.',
  open: true,
  footer: () => button('Save'),
}
conformance('modal', (props) =>
  modal({ ...filled, ...props }, () => inputField({ 'aria-label': 'Name' })),
)
conformance('drawer', (props) =>
  drawer({ ...filled, ...props }, () => inputField({ 'aria-label': 'Name' })),
)

async function openEditor(
  props = {},
  content = () => inputField({ 'aria-label': 'Name' }),
  component = modal,
) {
  const open = storeOf(false)
  show(() => [
    button({ onClick: () => open.set(true) }, 'Open'),
    component(
      {
        title: 'Edit',
        open,
        footer: (close) => button({ onClick: () => close() }, 'Done'),
        ...props,
      },
      content,
    ),
  ])
  await named('Open').click()
  await motionEnded()
  return open
}

describe('the dialog pattern', () => {
  test('it is named and described, and the focus moves in', async () => {
    await openEditor({ description: 'Change the name.' })
    expect(dialog).toHaveAccessibleDescription('Change the name.')
    expect(page.getByRole('textbox')).toHaveFocus()
  })

  test('autofocus picks where the focus starts', async () => {
    await openEditor({}, () => [button('First'), button({ autofocus: true }, 'Second')])
    expect(named('Second')).toHaveFocus()
  })

  test('Tab and Shift+Tab go round inside it', async () => {
    await openEditor()
    for (const next of [named('Done'), named('Close'), page.getByRole('textbox')]) {
      await userEvent.tab()
      expect(next).toHaveFocus()
    }
    await userEvent.tab({ shift: true })
    expect(named('Close')).toHaveFocus()
  })

  test.each([
    ['Escape', () => userEvent.keyboard('{Escape}')],
    ['the close button', () => named('Close').click()],
    ['close()', () => named('Done').click()],
    ['a click on the backdrop', () => mouse.click(BACKDROP)],
    ['a tap on the backdrop', () => finger.tap(BACKDROP)],
    ["the platform's own close", () => dialog.element().close()],
  ])('%s closes it and gives the focus back', async (_, act) => {
    const onOpenChange = vi.fn()
    const open = await openEditor({ onOpenChange })
    await act()
    await expect.poll(() => open.current).toBe(false)
    expect(named('Open')).toHaveFocus()
    expect(onOpenChange.mock.calls).toEqual([[false]])
    await expectNoOverlayLeft()
  })

  test('the page behind takes no focus', async () => {
    await openEditor()
    named('Open').element().focus()
    expect(page.getByRole('textbox')).toHaveFocus()
  })

  test.each([
    [
      'a drag that ends on the backdrop',
      {},
      async () => {
        await mouse.move(page.getByRole('textbox'))
        await mouse.down()
        await mouse.move(BACKDROP)
        await mouse.up()
      },
    ],
    [
      'a click on the backdrop without closeOnOutside',
      { closeOnOutside: false },
      () => mouse.click(BACKDROP),
    ],
    [
      'an Escape that its content has used',
      { onKeyDown: (event) => event.preventDefault() },
      () => userEvent.keyboard('{Escape}'),
    ],
    [
      "a file picker's cancel",
      {},
      () =>
        page
          .getByRole('textbox')
          .element()
          .dispatchEvent(new Event('cancel', { bubbles: true })),
    ],
  ])('%s leaves it open', async (_, props, act) => {
    await openEditor(props)
    await act()
    expect(isOpen()).toBe(true)
  })
})

describe('its content', () => {
  test('is built on opening with the provided values, and disposed on closing', async () => {
    const user = contextKey('user')
    const open = storeOf(false)
    const log = []
    const content = () => {
      log.push(inject(user))
      onCleanup(() => log.push('ended'))
    }
    show(() => provide(user, 'Ada', () => modal({ title: 'Edit', open }, content)))
    expect(log).toEqual([])
    open.set(true)
    open.set(false)
    expect(log).toEqual(['Ada', 'ended'])
  })

  test('never sees the state that closes it', () => {
    const row = storeOf(null)
    const other = storeOf(0)
    show(() =>
      modal(
        { title: 'Edit', open: () => other.current >= 0 && row.current !== null },
        () => () => row.current.name,
      ),
    )
    row.set({ name: 'Ada' })
    other.set(1)
    row.set(null)
    expect(isOpen()).toBe(false)
  })

  test("has its opener's theme and direction, and follows both", async () => {
    const [theme, dir] = [storeOf(dark), storeOf('rtl')]
    const open = () =>
      openModal({ title: 'Edit' }, () => h.p({ css: { top: { sm: 1, md: 2 } } }, 'Text'))
    show(() => themeScope(theme, () => button({ onClick: open }, 'Open'), { dir }))
    await named('Open').click()
    expect(styleOf(dialog)).toMatchObject({
      backgroundColor: rgb(dark.colors.surfaceRaised),
      direction: 'rtl',
    })
    expect(styleOf(page.getByText('Text')).top).toBe('2px')
    theme.set(light)
    dir.set('ltr')
    await settled()
    expect(styleOf(dialog)).toMatchObject({
      backgroundColor: rgb(light.colors.surfaceRaised),
      direction: 'ltr',
    })
  })

  test('stays in the shadow root that opened it, styled', async () => {
    const shadow = shadowRoot()
    show(
      () =>
        themeScope(dark, () =>
          button({ onClick: () => openModal({ title: 'Edit' }, () => 'Text') }, 'Open'),
        ),
      shadow,
    )
    await named('Open').click()
    expect(styleOf(shadow.querySelector('dialog')).backgroundColor).toBe(
      rgb(dark.colors.surfaceRaised),
    )
    await userEvent.keyboard('{Escape}')
    expect(shadow.activeElement).toBe(named('Open').element())
  })

  test('that throws leaves the page usable', async () => {
    const broken = () => {
      throw new Error('Broken')
    }
    const open = await openEditor({}, broken)
    expect([open.current, takeErrorTexts()]).toEqual([false, ['Broken']])
    await expect(openModal({ title: 'Edit' }, broken)).rejects.toThrow('Broken')
    await expectNoOverlayLeft()
    expect(named('Open')).toHaveFocus()
  })

  test('that is long starts at its top and scrolls by keyboard, under a fixed title and footer', async () => {
    await openEditor({}, () => [h.div({ css: { height: 3000 } }, 'Terms'), button('Agree')])
    const body = dialog.element().querySelector('[data-part=body]')
    expect(body.scrollTop).toBe(0)
    await userEvent.keyboard('{PageDown}')
    await expect.poll(() => body.scrollTop).toBeGreaterThan(0)
    expect(named('Done').element().getBoundingClientRect().bottom).toBeLessThan(innerHeight)
    await expectAccessible(dialog.element())
  })
})

describe('a veto', () => {
  test('holds against repeated Escapes, the backdrop and the platform, but not the store', async () => {
    const beforeClose = vi.fn(() => false)
    const open = await openEditor({ beforeClose })
    await userEvent.keyboard('{Escape}{Escape}{Escape}')
    await mouse.click(BACKDROP)
    dialog.element().close()
    await expect
      .poll(() => beforeClose.mock.calls.map(([{ reason }]) => reason))
      .toEqual(['escape', 'escape', 'escape', 'outside', 'close'])
    expect(isOpen()).toBe(true)
    open.set(false)
    expect(isOpen()).toBe(false)
  })

  test('can ask the user', async () => {
    await openEditor({
      beforeClose: () => openConfirm({ title: 'Discard?' }, 'Your changes will be lost.'),
    })
    await userEvent.keyboard('{Escape}{Escape}')
    expect([isOpen(), isOpen('Discard?')]).toEqual([true, false])
    expect(page.getByRole('textbox')).toHaveFocus()
    await userEvent.keyboard('{Escape}{Tab}{Enter}')
    await expect.element(named('Open')).toHaveFocus()
    await expectNoOverlayLeft()
  })

  test('that is slow is asked once, and does not close a later showing', async () => {
    const verdict = deferred()
    const beforeClose = vi.fn(() => verdict.promise)
    const open = await openEditor({ beforeClose })
    await userEvent.keyboard('{Escape}{Escape}')
    open.set(false)
    open.set(true)
    verdict.resolve(true)
    await settled()
    expect([beforeClose.mock.calls.length, open.current]).toEqual([1, true])
  })
})

describe('opened by a call', () => {
  test.each([openModal, openDrawer])(
    '$name resolves to the result, or to undefined',
    async (open) => {
      const ask = () =>
        open({ title: 'Edit' }, (close) => button({ onClick: () => close(42) }, 'Answer'))
      const answered = ask()
      await userEvent.keyboard('{Enter}')
      const dismissed = ask()
      await userEvent.keyboard('{Escape}')
      expect([await answered, await dismissed]).toEqual([42, undefined])
      await expectNoOverlayLeft()
    },
  )

  test('it closes with the view that opened it', async () => {
    const onPage = storeOf(true)
    let result
    show(() =>
      renderIf(onPage, () =>
        button({ onClick: () => (result = openModal({ title: 'Edit' }, () => 'Text')) }, 'Open'),
      ),
    )
    await named('Open').click()
    onPage.set(false)
    expect([isOpen(), await result]).toEqual([false, undefined])
    await expectNoOverlayLeft()
  })

  test('from no view, it closes when the user goes back', async () => {
    history.pushState(null, '', '#next')
    const result = openModal({ title: 'Edit' }, () => 'Text')
    history.back()
    expect(await result).toBeUndefined()
    await expectNoOverlayLeft()
  })

  test('it outlives the modal that opened it, and returns the focus past that', async () => {
    const next = (close) => {
      openModal({ title: 'Next' }, () => 'Text')
      close()
    }
    await openEditor({}, (close) => button({ onClick: () => next(close) }, 'Go on'))
    await userEvent.keyboard('{Enter}')
    expect([isOpen(), isOpen('Next')]).toEqual([false, true])
    await userEvent.keyboard('{Escape}')
    expect(named('Open')).toHaveFocus()
  })

  test('a confirmation is an alert dialog that starts on declining and ignores the backdrop', async () => {
    const ask = () =>
      openConfirm({ title: 'Delete?', confirmLabel: 'Delete', color: 'danger' }, 'It is for good.')
    const declined = ask()
    expect(page.getByRole('alertdialog', { name: 'Delete?' })).toHaveAccessibleDescription(
      'It is for good.',
    )
    await expectAccessible(page.getByRole('alertdialog').element())
    expect(named('Cancel')).toHaveFocus()
    await mouse.click(BACKDROP)
    expect(isOpen('Delete?')).toBe(true)
    await userEvent.keyboard('{Escape}')
    const accepted = ask()
    await userEvent.keyboard('{Tab}{Enter}')
    expect([await declined, await accepted]).toEqual([false, true])
  })

  test('an alert has one button', async () => {
    await expectNoOverlayLeft()
    const done = openAlert({ title: 'Signed out' }, 'Your session has ended.')
    expect(page.getByRole('button').elements()).toEqual([named('OK').element()])
    await userEvent.keyboard('{Enter}')
    await done
    await expectNoOverlayLeft()
  })
})

describe('the focus goes back', () => {
  function showRows(onClick = () => {}) {
    const rows = storeOf(['a', 'b', 'c'])
    const open = storeOf(false)
    const edit = (row) => (open.set(true), onClick(row))
    show(() => [
      button('Before'),
      h.ul(
        renderEach(rows, { key: (row) => row }, (row) =>
          h.li(button({ onClick: () => edit(row) }, row)),
        ),
      ),
      modal({ title: 'Edit', open }, () => 'Text'),
    ])
    return { rows, open }
  }

  test.each([
    ['abc', 'b'],
    ['ac', 'c'],
    ['a', 'a'],
    ['', 'Before'],
  ])('from opener b, with rows "%s" left, to %s', async (left, expected) => {
    const { rows } = showRows()
    await named('b').click()
    rows.set([...left])
    await userEvent.keyboard('{Escape}')
    expect(named(expected)).toHaveFocus()
  })

  test('to a neighbour when the answer removes the opener', async () => {
    const rows = storeOf(['a', 'b', 'c'])
    const remove = async (row) => (await openConfirm({ title: 'Delete?' })) && row.remove()
    show(() =>
      renderEach(rows, { key: (row) => row }, (row) => button({ onClick: () => remove(row) }, row)),
    )
    await named('b').click()
    await userEvent.keyboard('{Tab}{Enter}')
    await expect.element(named('c')).toHaveFocus()
  })

  test('to a clicked button that the browser did not focus', async () => {
    showRows()
    named('b')
      .element()
      .addEventListener('mousedown', (event) => event.preventDefault())
    await named('b').click()
    await userEvent.keyboard('{Escape}')
    expect(named('b')).toHaveFocus()
  })
})

test.each([
  ['a scrollbar', 'body { height: 3000px }'],
  ['a reserved gutter', 'html { scrollbar-gutter: stable both-edges } body { height: 3000px }'],
  ['a scrolling body', 'body { overflow-y: scroll; height: 3000px }'],
  ['no scrollbar', ''],
])('a page with %s neither shifts nor scrolls', async (_, sheet) => {
  appSheet(sheet)
  const open = storeOf(false)
  const host = show(() => [
    h.p('Flow'),
    h.p({ css: { position: 'fixed', right: 0, top: 0 } }, 'Fixed'),
    modal({ title: 'Edit', open }, () => 'Text'),
  ])
  const places = () => [...host.children].map((child) => child.getBoundingClientRect().toJSON())
  scrollTo(0, 100)
  const before = places()
  open.set(true)
  await mouse.move(BACKDROP)
  await mouse.wheel(300)
  await motionEnded()
  expect(places()).toEqual(before)
  open.set(false)
  expect(places()).toEqual(before)
  await expectNoOverlayLeft()
})

describe('layout', () => {
  const gaps = () => {
    const { top, right, bottom, left } = dialog.element().getBoundingClientRect()
    return [top, innerWidth - right, innerHeight - bottom, left].map(Math.round)
  }
  const far = expect.toSatisfy((gap) => gap > 100)

  test.each([
    [{ placement: 'top' }, [48, 256, far, 256]],
    [{ placement: 'center', size: 'small' }, [far, 320, far, 320]],
    [{ placement: 'bottom' }, [far, 256, 48, 256]],
    [{ placement: 'stretch' }, [48, 256, 48, 256]],
    [{ size: 'full' }, [0, 0, 0, 0]],
  ])('a modal with %j', async (props, expected) => {
    await openEditor(props)
    expect(gaps()).toEqual(expected)
  })

  test.each([
    [{ edge: 'start' }, [0, 640, 0, 0]],
    [{ edge: 'end' }, [0, 0, 0, 640]],
    [{ edge: 'top' }, [0, 0, 384, 0]],
    [{ edge: 'bottom' }, [384, 0, 0, 0]],
    [{ edge: 'end', dir: 'rtl' }, [0, 640, 0, 0]],
    [{ size: 'full' }, [0, 0, 0, 0]],
  ])('a drawer with %j', async (props, expected) => {
    await openEditor(props, undefined, drawer)
    expect(gaps()).toEqual(expected)
  })
})

describe('motion', () => {
  test('it leaves in view and inert, with its theme, while the page is usable again', async () => {
    const open = storeOf(false)
    show(() => [
      button('Behind'),
      themeScope(dark, () => modal({ title: 'Edit', open }, () => 'Text')),
    ])
    open.set(true)
    const element = dialog.element()
    expect(element.getAnimations()).toHaveLength(1)
    open.set(false)
    named('Behind').element().focus()
    expect(named('Behind')).toHaveFocus()
    expect([element.checkVisibility(), element.matches('[inert] *')]).toEqual([true, true])
    expect(styleOf(element).backgroundColor).toBe(rgb(dark.colors.surfaceRaised))
    await expectNoOverlayLeft()
  })

  test('under reduced motion it comes and goes at once', async () => {
    await emulate({ reducedMotion: 'reduce' })
    const open = storeOf(false)
    show(() => drawer({ title: 'Edit', open }, () => 'Text'))
    open.set(true)
    expect(document.getAnimations()).toEqual([])
    open.set(false)
    expect(document.querySelector('dialog')).toBeNull()
  })
})
