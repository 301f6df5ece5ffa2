import { css, extendTheme, h, setTheme, storeOf, themeScope } from 'tinct-ui'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'
import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { settled } from './async.js'
import {
  appSheet,
  expectAccessible,
  motionEnded,
  rgb,
  ruleCount,
  shadowRoot,
  show,
  STYLE_RULES,
  styleOf,
  useTheme,
} from './view.js'

const PHYSICAL = ['margin', 'padding']

/**
 * What every component does.
 *
 * `name` is its recipe's name, which is also its root's `data-part`. `make(props)` builds it, in a
 * state that is visible and accessible, with the props given added. `labelled(root)` finds the
 * element that takes `id` and `aria-*`, where that is not the root.
 */
export function conformance(name, make, { labelled = (root) => root } = {}) {
  const find = (scope = document) => scope.querySelector(`[data-part="${name}"]`)

  async function showRoot(view) {
    show(view)
    await expect.poll(() => find()).not.toBeNull()
    return find()
  }

  describe(`${name} conforms`, () => {
    test('takes id, class, aria-* and data-*, plain or reactive', async () => {
      const word = storeOf('one')
      const root = await showRoot(() =>
        make({ id: 'given', class: word, 'data-test': word, 'aria-details': word }),
      )
      expect(labelled(root).id).toBe('given')
      word.set('two')
      expect(root).toHaveClass('two')
      expect(root).not.toHaveClass('one')
      expect(root).toHaveAttribute('data-test', 'two')
      expect(labelled(root)).toHaveAttribute('aria-details', 'two')
    })

    test('lets css win over a kit class, and that over the recipe', async () => {
      const kitClass = css({ color: 'info.main', fontFamily: 'mono' })
      const root = await showRoot(() => make({ class: kitClass, css: { color: 'danger.main' } }))
      expect(styleOf(root).color).toBe(rgb(light.colors.danger.main))
      expect(styleOf(root).fontFamily).toContain('monospace')
    })

    test("yields to an app's class, and not to its element reset", async () => {
      const root = await showRoot(() => make({ class: 'mine', css: { cursor: 'help' } }))
      appSheet(`body ${root.localName} { cursor: wait } .mine { color: #010203; display: grid }`)
      expect(styleOf(root)).toMatchObject({
        cursor: 'help',
        color: 'rgb(1, 2, 3)',
        display: 'grid',
      })
    })

    test("follows a theme's tokens and overrides, and is not rebuilt", async () => {
      useTheme(light)
      const root = await showRoot(() => make({ css: { outlineColor: 'primary.main' } }))
      setTheme(extendTheme(dark, { components: { [name]: { base: { wordSpacing: 7 } } } }))
      expect(find()).toBe(root)
      expect(styleOf(root).outlineColor).toBe(rgb(dark.colors.primary.main))
      expect(styleOf(root).wordSpacing).toBe('7px')
      setTheme(light)
      expect(styleOf(root).wordSpacing).toBe('0px')
    })

    test('takes the theme of a themeScope', async () => {
      const theme = extendTheme(dark, { components: { [name]: { base: { wordSpacing: 7 } } } })
      const root = await showRoot(() => themeScope(theme, () => make({ css: { color: 'font' } })))
      expect(styleOf(root)).toMatchObject({ color: rgb(dark.colors.font), wordSpacing: '7px' })
    })

    test('is styled in a shadow root', async () => {
      const shadow = shadowRoot()
      show(() => make({ css: { color: 'danger.main' } }), shadow)
      await expect.poll(() => find(shadow) ?? find()).not.toBeNull()
      expect(styleOf(find(shadow) ?? find()).color).toBe(rgb(light.colors.danger.main))
    })

    test('mirrors in right-to-left', async () => {
      async function edges(dir, start, end) {
        const host = show(() => h.div({ dir }, make({})))
        await expect.poll(() => find()).not.toBeNull()
        await motionEnded()
        const root = find()
        expect(styleOf(root).direction).toBe(dir)
        const outer = root.getBoundingClientRect()
        const parts = [root, ...root.querySelectorAll('[data-part]')].filter((part) =>
          part.checkVisibility(),
        )
        const measured = parts.map((part) => ({
          part: part.dataset.part,
          spacing: PHYSICAL.flatMap((kind) =>
            [start, end].map((side) => styleOf(part)[kind + side]),
          ),
          offset: Math.abs(
            part.getBoundingClientRect()[start.toLowerCase()] - outer[start.toLowerCase()],
          ),
          inLine: /^inline/.test(styleOf(part).display) || part.getAnimations().length > 0,
        }))
        host.unmount()
        await expect.poll(() => find()).toBeNull()
        return measured
      }
      const leftToRight = await edges('ltr', 'Left', 'Right')
      const rightToLeft = await edges('rtl', 'Right', 'Left')
      // Latin text keeps its own order, so what flows in a line of it has no mirrored place.
      const near = ({ offset, inLine, ...rest }) => ({
        ...rest,
        inLine,
        offset: inLine ? expect.any(Number) : expect.closeTo(offset, -0.5),
      })
      expect(rightToLeft).toEqual(leftToRight.map(near))
    })

    test('fits a phone', async () => {
      await page.viewport(375, 667)
      const root = await showRoot(() => make({}))
      await motionEnded()
      expect(root.getBoundingClientRect().right).toBeLessThanOrEqual(375)
      expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(375)
    })

    test('passes axe in every ready theme', async () => {
      useTheme(light)
      const root = await showRoot(() => make({}))
      await expectAccessible(root)
      for (const theme of [dark, highContrast, largeFonts]) {
        setTheme(theme)
        await expectAccessible(root, { runOnly: STYLE_RULES })
      }
    })

    test('leaves no node, subscription or rule behind', async () => {
      const word = storeOf('one')
      let reads = 0
      const counted = () => (reads++, word.current)
      async function cycle() {
        const host = show(() =>
          make({ 'data-test': counted, 'aria-details': counted, class: counted }),
        )
        await expect.poll(() => find()).not.toBeNull()
        host.unmount()
        host.remove()
        await expect.poll(() => find()).toBeNull()
        await settled()
      }
      useTheme(light)
      const nodes = document.body.querySelectorAll('*').length
      await cycle()
      const rules = ruleCount()
      await cycle()
      expect(ruleCount()).toBe(rules)
      expect(document.body.querySelectorAll('*').length).toBe(nodes)
      reads = 0
      word.set('two')
      setTheme(dark)
      expect(reads).toBe(0)
    })
  })
}
