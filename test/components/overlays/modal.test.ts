import {
  button,
  contextKey,
  drawer,
  h,
  inject,
  inputField,
  modal,
  onCleanup,
  openConfirm,
  openModal,
  provide,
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
import { expectAccessible, rgb, shadowRoot, show, styleOf } from '../../support/view.js'
import { BACKDROP, dialog, isOpen, named, openEditor } from './modal-page.js'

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
