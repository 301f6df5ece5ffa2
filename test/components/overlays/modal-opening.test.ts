import {
  button,
  drawer,
  h,
  modal,
  openAlert,
  openConfirm,
  openDrawer,
  openModal,
  renderEach,
  renderIf,
  storeOf,
  themeScope,
} from 'tinct-ui'
import { dark } from 'tinct-ui/themes'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectNoOverlayLeft } from '../../support/overlays.js'
import { mouse } from '../../support/pointer.js'
import {
  appSheet,
  emulate,
  expectAccessible,
  motionEnded,
  rgb,
  show,
  styleOf,
} from '../../support/view.js'
import { BACKDROP, dialog, isOpen, named, openEditor } from './modal-page.js'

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
