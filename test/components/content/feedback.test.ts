import {
  addLocales,
  alert,
  button,
  copyButton,
  extendTheme,
  h,
  localeScope,
  progress,
  progressRing,
  renderEach,
  renderIf,
  storeOf,
  tag,
  tagsField,
} from 'tinct-ui'
import de from 'tinct-ui/locales/de'
import { light } from 'tinct-ui/themes'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { settled } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { emulate, show, showElement, styleOf, useTheme } from '../../support/view.js'

const close = () => {}
conformance('alert', (props) =>
  alert({ title: 'Title', onClose: close, variant: 'accent', ...props }, 'Words'),
)
conformance('tag', (props) => tag({ onRemove: close, ...props }, 'Oak'))
conformance('progress', (props) =>
  progress({ label: 'Import', value: 40, showValue: true, ...props }),
)
conformance('progressRing', (props) => progressRing({ value: 40, showValue: true, ...props }))
conformance('copyButton', (props) => copyButton({ value: 'text', ...props }, 'Copy link'))

describe('alert', () => {
  test('interrupts only for a warning or an error, and names its severity', () => {
    const severity = storeOf('success')
    show(() => alert({ severity }, 'Words'))
    expect(page.getByRole('status').getByRole('img')).toHaveAccessibleName('Success')
    severity.set('error')
    expect(page.getByRole('alert').getByRole('img')).toHaveAccessibleName('Error')
  })

  test('hands the focus on when it is closed', async () => {
    const isShown = storeOf(true)
    show(() => [
      renderIf(isShown, () => alert({ onClose: () => isShown.set(false) }, 'Words')),
      button('Next'),
    ])
    await userEvent.keyboard('{Tab}{Enter}')
    expect(page.getByRole('status').query()).toBeNull()
    expect(page.getByRole('button', { name: 'Next' })).toHaveFocus()
  })

  test('keeps the focus ring visible on a solid ground', async () => {
    const element = showElement(() => alert({ variant: 'solid', onClose: close }, 'Words'))
    await userEvent.tab()
    expect(styleOf(page.getByRole('button')).outlineColor).toBe(styleOf(element).color)
  })

  test('names the severities when it gets another', () => {
    expect(() => show(() => alert({ severity: 'danger' }, 'Words'))).toThrow(
      'or error, not "danger"',
    )
  })
})

describe('tag', () => {
  function showTags(before = () => undefined) {
    const names = storeOf(['Oak', 'Ash', 'Elm'])
    const remove = (row) => before()?.then(() => row.remove()) ?? row.remove()
    show(() =>
      renderEach(names, { key: (name) => name }, (row) =>
        tag({ onRemove: () => remove(row) }, row),
      ),
    )
    return names
  }
  const removeButton = (name) => page.getByRole('button', { name: `Remove ${name}` })

  test.each(['{Enter}', ' ', '{Delete}', '{Backspace}'])(
    'is removed by "%s", and the next one gets the focus',
    async (key) => {
      const names = showTags()
      await userEvent.keyboard(`{Tab}{Tab}${key}`)
      expect(names.current).toEqual(['Oak', 'Elm'])
      expect(removeButton('Elm')).toHaveFocus()
    },
  )

  test('hands the focus back from the last one, even if it goes later', async () => {
    showTags(settled)
    await removeButton('Elm').click()
    await expect.element(removeButton('Ash')).toHaveFocus()
  })

  test('has no button without onRemove, and a dead one while disabled', () => {
    show(() => [tag('Oak'), tag({ onRemove: close, disabled: true }, 'Ash')])
    expect(page.getByRole('button').elements()).toEqual([removeButton('Ash').element()])
    expect(removeButton('Ash')).toBeDisabled()
  })

  test('is the same tag in a control, so one override themes both', () => {
    useTheme(extendTheme(light, { components: { tag: { base: { borderRadius: 'full' } } } }))
    const host = show(() => [tag('Oak'), tagsField({ value: ['Ash'], 'aria-label': 'Woods' })])
    const radii = [...host.querySelectorAll('[data-part=tag]')].map(
      (one) => styleOf(one).borderRadius,
    )
    expect(radii).toEqual(['9999px', '9999px'])
  })
})

describe.each([
  ['progress', progress],
  ['progressRing', progressRing],
])('%s', (_name, make) => {
  test.each([
    [{ value: 3, max: 8 }, '3', '38%'],
    [{ value: 140 }, '100', '100%'],
    [{ value: -5 }, '0', '0%'],
    [{ value: 99.8 }, '99.8', '99%'],
    [{ value: 0, max: 0 }, '0', '100%'],
    [{ value: 3, valueText: '3 files' }, '3', '3 files'],
    [{ value: NaN }, null, null],
    [{}, null, null],
  ])('tells %o as %s and %s', (props, now, words) => {
    show(() => make({ label: 'Import', showValue: true, ...props }))
    const element = page.getByRole('progressbar', { name: 'Import' }).element()
    expect([element.ariaValueNow, element.ariaValueText]).toEqual([now, words])
    expect(element.textContent).toContain(words ?? '')
    expect(element.getAnimations({ subtree: true })).toHaveLength(now === null ? 1 : 0)
  })

  test('speaks the language of its scope', () => {
    addLocales(de)
    show(() => localeScope('de', () => make({ value: 50 })))
    expect(page.getByRole('progressbar', { name: 'Fortschritt' })).toHaveAttribute(
      'aria-valuetext',
      '50\u00a0%',
    )
  })

  test('refuses a max below zero', () => {
    expect(() => show(() => make({ max: -1 }))).toThrow('from 0 up, not -1')
  })
})

test('a bar fills by its value, and stays visible in forced colours', async () => {
  await emulate({ forcedColors: 'active' })
  const value = storeOf(25)
  const fill = show(() => progress({ value, css: { width: 200 } })).querySelector(
    '[data-part=fill]',
  )
  expect(styleOf(fill).width).toBe('50px')
  value.set(75)
  expect(styleOf(fill).width).toBe('150px')
  expect(styleOf(fill).backgroundColor).not.toBe(styleOf(fill.parentElement).backgroundColor)
})

describe('copyButton', () => {
  test('copies the value of the moment, says so, keeps its width and goes back', async () => {
    const value = storeOf('old')
    const onCopy = vi.fn()
    show(() => [copyButton({ value, onCopy }, 'Copy the link'), h.input({ 'aria-label': 'Paste' })])
    const element = page.getByRole('button').element()
    const width = element.offsetWidth
    value.set('<b>new</b>')
    await commands.holdClipboard()
    onTestFinished(() => commands.releaseClipboard())
    await userEvent.keyboard('{Tab}{Enter}')
    await expect.element(page.getByRole('status')).toHaveTextContent('Copied')
    expect(element.offsetWidth).toBe(width)
    expect(onCopy).toHaveBeenCalledExactlyOnceWith('<b>new</b>')
    await userEvent.keyboard('{Tab}{Control>}v{/Control}')
    expect(page.getByRole('textbox')).toHaveValue('<b>new</b>')
    await expect.element(element).toHaveAccessibleName('Copy the link')
  })

  test('says when the browser refuses, and leaves nothing behind', async () => {
    const refusal = new DOMException('Denied', 'NotAllowedError')
    const write = vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(refusal)
    onTestFinished(() => write.mockRestore())
    const [onCopy, onError] = [vi.fn(), vi.fn()]
    const host = show(() => copyButton({ value: 'text', onCopy, onError }))
    await page.getByRole('button', { name: 'Copy' }).click()
    await expect.element(page.getByRole('status')).toHaveTextContent('Could not copy')
    expect(onError).toHaveBeenCalledExactlyOnceWith(refusal)
    expect(onCopy).not.toHaveBeenCalled()
    host.unmount()
    expect(host.children).toHaveLength(0)
  })
})
