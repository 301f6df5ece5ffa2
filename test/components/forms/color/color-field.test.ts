import { colorField, modal, storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../../support/conformance.js'
import { controlConformance } from '../../../support/control-conformance.js'
import { isOnTop } from '../../../support/overlays.js'
import { finger, mouse } from '../../../support/pointer.js'
import { emulate, expectAccessible, motionEnded, show, styleOf } from '../../../support/view.js'
import { showControl } from '../control-page.js'
import { autofill, inputMethod, paste } from '../typing.js'

conformance('colorField', (props) => colorField({ 'aria-label': 'Ink', value: 'teal', ...props }), {
  labelled: (root) => root.querySelector('input'),
})

controlConformance('colorField', {
  make: colorField,
  role: 'textbox',
  values: ['#ff0000', '#0000ff'],
  empty: null,
  change: () => userEvent.keyboard('{Control>}a{/Control}#0000ff'),
  shown: (root) => root.querySelector('input').value,
  submitted: [['#ff0000'], ['#0000ff']],
})

const setUp = (...args) => showControl(colorField, ...args)
const slider = (name) => page.getByRole('slider', { name })
const trigger = () => page.getByRole('button', { name: 'Choose a colour' })

async function open(...args) {
  const shown = setUp(...args)
  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}')
  await motionEnded()
  return shown
}

/** A point in a part, from its top left corner to its bottom right one. */
function pointIn(selector, across, down) {
  const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect()
  return { x: x + width * across, y: y + height * down }
}

describe('typing', () => {
  test.each([
    ['RebeccaPurple', '#663399'],
    ['F80', '#ff8800'],
    [' #ff000000; ', '#ff000000'],
    ['rgb(255 0 0 / 50%)', '#ff000080'],
    ['hsl(120deg, 100%, 25%)', '#008000'],
    ['hwb(240 0% 0%)', '#0000ff'],
    ['oklch(0.62796 0.25768 29.234)', '#ff0000'],
    ['lab(100 0 0 / 0.2)', '#ffffff33'],
    ['color(display-p3 0 1 0)', '#00ff00'],
    ['color-mix(in srgb, red 20%, blue)', '#3300cc'],
    ['rgb(from red b g r)', '#0000ff'],
    ['transparent', '#00000000'],
  ])('"%s" is %s', async (text, hex) => {
    const { value, input, submitted } = setUp(null, { alpha: true })
    await paste(text)
    await userEvent.tab()
    expect([value.current, input.value, submitted()]).toEqual([hex, hex, [hex]])
  })

  test.each([
    'reddish',
    '#12345',
    'inherit',
    'currentColor',
    'var(--x)',
    'red;} body{display:none',
  ])('"%s" stays, gets a message and blocks the form', async (text) => {
    const { value, input, form, message } = setUp(null)
    await paste(text)
    await userEvent.tab()
    expect([value.current, input.value, form.checkValidity()]).toEqual([null, text, false])
    expect(message()).toBe('Enter a colour such as #3a4fd7')
  })

  test('without alpha, a translucent colour gets a message, which the picker mends', async () => {
    const { value, message } = setUp(null)
    await userEvent.keyboard('#f008{Enter}')
    expect(message()).toBe('Enter a colour without transparency')
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}{PageDown}')
    expect([value.current, message(), slider('Opacity').query()]).toEqual(['#e60000', '', null])
  })

  test("takes an input method's full-width signs", async () => {
    const { value, input } = setUp(null)
    await inputMethod.compose('＃ｆ００')
    expect(input.value).toBe('＃ｆ００')
    await inputMethod.commit('＃ｆ００')
    expect(value.current).toBe('#ff0000')
  })

  test("shows the app's colour as hex and leaves the store alone", async () => {
    const { value, input } = setUp('teal')
    await userEvent.tab()
    expect([value.current, input.value]).toEqual(['teal', '#008080'])
    expect(styleOf(trigger()).backgroundImage).toContain('rgb(0, 128, 128)')
  })

  test.each([
    [{ value: 'nope' }, 'as its value, but got "nope"'],
    [{ swatches: ['red', 'nope'] }, 'as a swatch, but got "nope"'],
  ])('%o is an error that names the cause', (props, cause) => {
    expect(() => show(() => colorField(props))).toThrow(cause)
  })
})

describe('the picker', () => {
  test.each([
    ['{ArrowRight}', 'Saturation', '51%'],
    ['{ArrowLeft}', 'Saturation', '49%'],
    ['{Shift>}{ArrowRight}{/Shift}', 'Saturation', '60%'],
    ['{Home}', 'Saturation', '0%'],
    ['{End}', 'Saturation', '100%'],
    ['{ArrowUp}', 'Brightness', '81%'],
    ['{ArrowDown}', 'Brightness', '79%'],
    ['{PageUp}', 'Brightness', '90%'],
    ['{PageDown}', 'Brightness', '70%'],
    ['{ArrowUp}{Tab}{ArrowRight}', 'Hue', '1 degree'],
    ['{Tab}{PageUp}', 'Hue', '10 degrees'],
    ['{Tab}{Tab}{ArrowLeft}', 'Opacity', '99%'],
  ])('%s sets %s to %s', async (keys, name, text) => {
    const { value } = await open('#cc6666', { alpha: true })
    await userEvent.keyboard(keys)
    expect(slider(name)).toHaveFocus()
    expect(slider(name)).toHaveAttribute('aria-valuetext', text)
    expect(value.current).not.toBe('#cc6666')
  })

  test('keeps hue and saturation on a way through black', async () => {
    const { value } = await open('#0000ff')
    await userEvent.keyboard('{PageDown>10/}')
    expect(value.current).toBe('#000000')
    await userEvent.keyboard('{PageUp>10/}')
    expect(value.current).toBe('#0000ff')
  })

  test('follows the store, and a screen reader that sends no keys', async () => {
    const { value } = await open('#ff0000')
    value.set('lime')
    expect(slider('Hue')).toHaveAttribute('aria-valuetext', '120 degrees')
    autofill(slider('Brightness').element(), '20')
    expect(value.current).toBe('#003300')
  })

  test.each([
    ['en', 2, '#ff0000', '{ArrowLeft}'],
    ['ar', -1, '#ff0000', '{ArrowRight}'],
  ])('in %s, the area follows a drag beyond its edge', async (locale, across, hex, back) => {
    const { value } = await open('#804040', {}, locale)
    await mouse.move(pointIn('[data-part=area]', 0.5, 0.9))
    await mouse.down()
    await mouse.move(pointIn('[data-part=area]', across, -0.1))
    await mouse.up()
    await mouse.move(pointIn('[data-part=area]', 0.5, 0.5))
    expect(value.current).toBe(hex)
    await userEvent.keyboard(back)
    expect(value.current).toBe('#ff0303')
  })

  test('a finger sets hue and opacity on a phone', async () => {
    await page.viewport(375, 667)
    const { value } = await open('#ff0000', { alpha: true })
    await finger.tap(pointIn('[data-channel=hue]', 0.5, 0.5))
    await finger.down(pointIn('[data-channel=alpha]', 0.5, 0.5))
    await finger.move(pointIn('[data-channel=alpha]', 0, 0.5))
    await finger.up()
    await expect.poll(() => value.current).toMatch(/^#00f.f.00$/)
  })

  test('swatches are a radio group', async () => {
    const swatches = ['red', { color: 'hsl(120 100% 50%)', label: 'Leaf' }, 'blue']
    const { value } = await open('#00ff00', { swatches, alpha: true })
    await expectAccessible(page.getByRole('dialog', { name: 'Choose a colour' }).element())
    await userEvent.keyboard('{Tab}{Tab}{Tab}')
    expect(page.getByRole('radio', { name: 'Leaf', checked: true })).toHaveFocus()
    for (const [key, hex] of [
      ['ArrowRight', '#0000ff'],
      ['ArrowDown', '#ff0000'],
      ['ArrowLeft', '#0000ff'],
      ['ArrowUp', '#00ff00'],
    ]) {
      await userEvent.keyboard(`{${key}}`)
      expect(value.current).toBe(hex)
    }
    await userEvent.click(page.getByRole('radio', { name: 'red' }))
    expect(value.current).toBe('#ff0000')
  })

  test('keeps its colours when colours are forced', async () => {
    await emulate({ forcedColors: 'active' })
    await open('#ff0000', { swatches: ['blue'] })
    expect(styleOf(page.getByRole('radio')).backgroundImage).toContain('rgb(0, 0, 255)')
    expect(styleOf(document.querySelector('[data-part=area]')).backgroundImage).toContain('255, 0')
  })

  test('is on top in a modal, and Escape closes only it', async () => {
    const isOpen = storeOf(true)
    show(() => modal({ title: 'Ink', open: isOpen }, () => colorField({ 'aria-label': 'Ink' })))
    await userEvent.click(trigger())
    await motionEnded()
    expect(isOnTop(document.querySelector('[data-channel=hue]'))).toBe(true)
    await userEvent.keyboard('{Escape}')
    expect(trigger()).toHaveFocus()
    expect(isOpen.current).toBe(true)
  })
})
