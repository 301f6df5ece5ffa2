import { cp, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fromDesignTokens, themeFromColor, toDesignTokens } from 'tinct-ui/tokens'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { run } from '../support/consumer.js'
import { bundle, computed, serve, useBrowser } from '../support/site.js'

vi.setConfig({ testTimeout: 120_000 })

const checkout = join(import.meta.dirname, '../..')
const HTML =
  '<!doctype html><html lang="en"><meta charset="utf-8"><body><script type="module" src="/app.js"></script>'
const newPage = useBrowser()
let studioCode

beforeAll(async () => {
  studioCode = await bundle(`
    import { mount } from 'tinct-ui'
    import { themeStudio } from ${JSON.stringify(join(checkout, 'stories/studio/view.ts'))}
    mount(document.body, themeStudio)`)
})

async function open(code) {
  const permissions = ['clipboard-read', 'clipboard-write']
  const page = await newPage({ permissions, media: { reducedMotion: 'reduce' }, locale: 'en-US' })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  onTestFinished(() => expect(errors).toEqual([]))
  await page.goto(await serve({ '/': HTML, '/app.js': code }))
  return page
}

async function copy(page, format) {
  await page.getByRole('tab', { name: format }).click()
  await page.getByRole('button', { name: `Copy ${format}` }).click()
  return page.evaluate(() => navigator.clipboard.readText())
}

async function drop(page, name, text) {
  const chooser = page.waitForEvent('filechooser')
  await page
    .getByRole('button', { name: /Choose/ })
    .last()
    .click()
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) })
}

const expectStyle = (locator, property) => expect.poll(() => computed(locator, property))
const previewButton = (page, side) =>
  page
    .getByRole('img', { name: `in the ${side} theme` })
    .locator('button', { hasText: 'New order' })
const rgbOf = (hex) => `rgb(${Buffer.from(hex.slice(1), 'hex').join(', ')})`

/** The example with the copied module in place of the ready themes and of its own primary colour. */
async function brandedWith(copied) {
  const app = await mkdtemp(join(tmpdir(), 'tinct-studio-'))
  onTestFinished(() => rm(app, { recursive: true }))
  await cp(join(checkout, 'examples/branded/src'), join(app, 'src'), { recursive: true })
  await symlink(join(checkout, 'node_modules'), join(app, 'node_modules'), 'junction')
  await writeFile(join(app, 'src/studio.ts'), copied)
  const theme = (await readFile(join(app, 'src/theme.ts'), 'utf8'))
    .replace("'tinct-ui/themes'", "'./studio.js'")
    .replace(/^ *primary: .*\n/gm, '')
  await writeFile(join(app, 'src/theme.ts'), theme)
  const tsconfig = {
    extends: join(checkout, 'examples/branded/tsconfig.json'),
    compilerOptions: {
      skipLibCheck: true,
      paths: { 'tinct-ui': [join(checkout, 'src/index.ts')] },
    },
    include: ['src'],
  }
  await writeFile(join(app, 'tsconfig.json'), JSON.stringify(tsconfig))
  return app
}

test('a picked colour restyles both previews, and its TypeScript themes the branded example', async () => {
  const { light, dark } = themeFromColor('#e11d48')
  const studio = await open(studioCode)
  await studio.getByRole('button', { name: /colou?r/i }).click()
  await studio.getByRole('radio', { name: 'Rose' }).click()
  await studio.keyboard.press('Escape')
  await studio.getByRole('combobox', { name: 'Density' }).click()
  await studio.getByRole('option', { name: 'Comfortable' }).click()
  await studio.getByRole('slider', { name: 'Radius' }).press('Home')

  for (const [side, theme] of Object.entries({ light, dark })) {
    const button = previewButton(studio, side)
    await expectStyle(button, 'backgroundColor').toBe(rgbOf(theme.colors.primary.main))
    await expectStyle(button, 'borderRadius').toBe('0px')
  }
  expect(await studio.getByText('All pairs pass').count()).toBe(2)
  expect(await copy(studio, 'CSS')).toContain(`primary-main:${dark.colors.primary.main}`)
  expect(fromDesignTokens([await copy(studio, 'Dark tokens')])).toEqual(
    themeFromColor('#e11d48', { radius: 0, density: 'comfortable' }).dark,
  )

  const app = await brandedWith(await copy(studio, 'TypeScript'))
  await run(app, process.execPath, join(checkout, 'node_modules/typescript/bin/tsc'))
  const page = await open(await bundle(`import ${JSON.stringify(join(app, 'src/main.ts'))}`))
  const signUp = page.getByRole('button', { name: 'Sign up' })
  await expectStyle(signUp, 'backgroundColor').toBe(rgbOf(light.colors.primary.main))
  await expectStyle(signUp, 'height').toBe('56px')
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await expectStyle(signUp, 'backgroundColor').toBe(rgbOf(dark.colors.primary.main))
  await expectStyle(page.locator('body'), 'backgroundColor').toBe(rgbOf(dark.colors.background))
})

test("a designer's file gives the colour and its tokens, and a broken one changes nothing", async () => {
  const page = await open(studioCode)
  const color = ($value) => ({ $type: 'color', $value })
  const file = {
    palette: { navy: color('#1e3a8a'), '<b>x</b>': color('bluish') },
    brand: { 500: color('#6d28d9') },
    colors: { fontMuted: color('#999999') },
    radii: { normal: { $value: '3px' } },
  }
  await drop(page, 'brand.tokens.json', `\ufeff${JSON.stringify(file)}`)
  await expectStyle(previewButton(page, 'light'), 'backgroundColor').toBe(rgbOf('#6d28d9'))
  await expectStyle(previewButton(page, 'dark'), 'borderRadius').toBe('3px')
  await page.getByText('palette.<b>x</b>: "bluish" is not a colour').waitFor()
  const report = (side) => page.getByRole('group', { name: `${side} contrast` }).innerText()
  expect(await report('Light')).toContain('fontMuted on')
  expect(await report('Dark')).toContain('All pairs pass')

  await page.getByRole('combobox', { name: 'Brand colour from the files' }).fill('navy')
  await page.getByRole('option', { name: 'palette.navy' }).click()
  await drop(page, 'broken.json', '{"a": ')
  await page
    .getByRole('main')
    .getByText(/Token file 2 is not JSON/)
    .waitFor()
  await expectStyle(previewButton(page, 'light'), 'backgroundColor').toBe(rgbOf('#1e3a8a'))
  await expectStyle(previewButton(page, 'light'), 'borderRadius').toBe('3px')
})

test('an exported dark theme opens on the dark side, and comes out as it went in', async () => {
  const page = await open(studioCode)
  const { dark } = themeFromColor('orange', { name: 'night', radius: 14 })
  await drop(page, 'night.tokens', JSON.stringify(toDesignTokens(dark)))
  await expectStyle(previewButton(page, 'light'), 'borderRadius').toBe('14px')
  expect(fromDesignTokens([await copy(page, 'Dark tokens')])).toEqual(dark)
  expect(fromDesignTokens([await copy(page, 'Light tokens')]).colorScheme).toBe('light')
})
