import { form as kitForm, formControl, h, storeOf, validation } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { settled } from './async.js'
import { expectAccessible, shadowRoot, show } from './view.js'

/**
 * What every control does. `name` is its root's `data-part`.
 *
 * - `make(props)` builds it with the props given added. It gets its name from a `formControl`.
 * - `values`: two values that are not empty.
 * - `change(root)` goes from the first to the second as a user does. It is also tried on a
 *   read-only and a disabled control, where it must not wait or throw: use `userEvent.keyboard`,
 *   for which the control has been given the focus, or `mouse` of pointer.ts.
 * - `shown(root)` reads what the control displays, in any form that differs between the values.
 * - `submitted`: for each value, the list that `FormData.getAll` gives.
 * - `empty`: the value that `required` refuses. Leave it out if there is none, as in a slider.
 * - `role`: that of the element which is labelled and described.
 * - `sized(root)` finds the part that grows with `size`, where that is not the root.
 */
export function controlConformance(name, options) {
  const { make, values, change, shown, submitted, role, sized = (root) => root } = options
  const [first, second] = values

  function setUp(props, { field, around = h.form, parent } = {}) {
    const onSubmit = vi.fn((event) => event?.preventDefault?.())
    const host = show(
      () =>
        around(
          { onSubmit },
          h.fieldset(
            formControl({ label: 'Answer', ...field }, make({ name: 'answer', ...props })),
          ),
          h.button({ type: 'reset' }, 'Start over'),
        ),
      parent,
    )
    const form = host.querySelector('form')
    const root = host.querySelector(`[data-part="${name}"]`)
    const label = host.querySelector('[data-part=formControl] > [data-part=label]')
    return {
      form,
      root,
      onSubmit,
      label,
      data: () => new FormData(form).getAll('answer'),
      hasFocus: () => root.contains(root.getRootNode().activeElement),
      async change() {
        // As a click on the label does, but without toggling a checkbox or opening a list.
        if (label.control) label.control.focus()
        else label.click()
        await change(root)
      },
    }
  }

  const labelled = () => page.getByRole(role, { name: /^Answer/ })

  describe(`${name} is a control`, () => {
    test("binds a store both ways, and calls onChange for the user's changes only", async () => {
      const value = storeOf(first)
      const onChange = vi.fn()
      const { root, change } = setUp({ value, onChange })
      const atFirst = shown(root)
      value.set(second)
      const atSecond = shown(root)
      expect(atSecond).not.toEqual(atFirst)
      value.set(first)
      expect(shown(root)).toEqual(atFirst)
      expect(onChange).not.toHaveBeenCalled()
      await change()
      await expect.poll(() => value.current).toEqual(second)
      expect(onChange).toHaveBeenLastCalledWith(second)
      expect(shown(root)).toEqual(atSecond)
    })

    test('starts from a plain value, and submits under its name', async () => {
      const onChange = vi.fn()
      const { data, change } = setUp({ value: first, onChange })
      expect(data()).toEqual(submitted[0])
      await change()
      await expect.poll(data).toEqual(submitted[1])
      expect(onChange).toHaveBeenLastCalledWith(second)
    })

    test('is labelled and described by a formControl, whose label focuses it', async () => {
      const { form, label, hasFocus } = setUp({ value: first }, { field: { helperText: 'A hint' } })
      expect(labelled()).toHaveAccessibleDescription(/A hint/)
      expect(label.localName).toBe(/group$/.test(role) ? 'legend' : 'label')
      await expectAccessible(form)
      await userEvent.click(label)
      expect(hasFocus()).toBe(true)
    })

    test("shows its store's messages of the highest severity", async () => {
      const isWrong = storeOf(true)
      const check = validation((subject, report) => {
        report.warning(subject, 'Odd')
        if (isWrong.current) report.error(subject, 'Wrong')
      })
      const value = storeOf(first, { validation: check })
      const { form, root } = setUp({ value, required: true })
      await value.validate()
      expect(labelled()).toHaveAccessibleDescription(/Wrong/)
      expect(form).not.toHaveTextContent('Odd')
      expect(root).toHaveAttribute('data-invalid')
      if (role !== 'group') expect(labelled()).toHaveAttribute('aria-invalid', 'true')
      await expectAccessible(form)
      isWrong.set(false)
      await value.validate()
      expect(labelled()).toHaveAccessibleDescription(/Odd/)
      expect(labelled()).not.toHaveAccessibleDescription(/Wrong/)
      expect(labelled()).not.toHaveAttribute('aria-invalid')
      expect(root).toHaveAttribute('data-severity', 'warning')
    })

    test('has three sizes', () => {
      const size = storeOf('small')
      const { root } = setUp({ value: first, size })
      const [small, normal, large] = ['small', 'normal', 'large'].map((name) => {
        size.set(name)
        for (const animation of root.getAnimations({ subtree: true })) animation.finish()
        return sized(root).getBoundingClientRect().height
      })
      expect(small).toBeLessThan(normal)
      expect(normal).toBeLessThan(large)
    })

    test.each(['prop', 'formControl', 'fieldset'])('is disabled by a %s', async (by) => {
      const [value, disabled] = [storeOf(first), storeOf(false)]
      const { form, root, data, change, hasFocus } = setUp(
        { value, disabled: by === 'prop' ? disabled : undefined },
        { field: by === 'formControl' ? { disabled } : {} },
      )
      if (by === 'fieldset') disabled.subscribe((is) => (form.firstChild.disabled = is))
      await settled()
      disabled.set(true)
      await expect.element(root).toHaveAttribute('data-disabled')
      await userEvent.tab()
      expect(hasFocus()).toBe(false)
      document.activeElement.blur()
      await change()
      expect(value.current).toEqual(first)
      expect(data()).toEqual([])
      disabled.set(false)
      await expect.element(root).not.toHaveAttribute('data-disabled')
      expect(data()).toEqual(submitted[0])
    })

    test('takes the focus and is submitted while read-only, but does not change', async () => {
      const value = storeOf(first)
      const { form, root, data, change, hasFocus } = setUp({ value, readOnly: true })
      const before = shown(root)
      await userEvent.tab({ shift: (form.lastChild.focus(), true) })
      expect(hasFocus()).toBe(true)
      await change()
      expect(value.current).toEqual(first)
      expect(shown(root)).toEqual(before)
      expect(data()).toEqual(submitted[0])
      expect(root).toHaveAttribute('data-readonly')
      await expectAccessible(form)
    })

    if ('empty' in options) {
      test('blocks a native submit while required and empty', async () => {
        const value = storeOf(options.empty)
        const { form, root, onSubmit, hasFocus } = setUp({ value, required: true })
        expect(root).not.toHaveAttribute('data-invalid')
        form.requestSubmit()
        expect(onSubmit).not.toHaveBeenCalled()
        expect(hasFocus()).toBe(true)
        await expect.element(labelled()).toHaveAccessibleDescription(/This field is required/)
        value.set(values.find((filled) => filled !== options.empty))
        form.requestSubmit()
        expect(onSubmit).toHaveBeenCalledOnce()
        await expect.element(root).not.toHaveAttribute('data-invalid')
      })
    }

    test('in a form, shows its messages once it is left, and takes the focus at a submit', async () => {
      const check = validation((subject, report) => report.error(subject, 'Wrong'))
      const value = storeOf(first, { validation: check })
      const { form, onSubmit, hasFocus } = setUp({ value }, { around: kitForm })
      await value.validate()
      expect(form).not.toHaveTextContent('Wrong')
      form.requestSubmit()
      await expect.poll(hasFocus).toBe(true)
      expect(labelled()).toHaveAccessibleDescription(/Wrong/)
      expect(onSubmit).not.toHaveBeenCalled()
      form.reset()
      await value.validate()
      expect(form).not.toHaveTextContent('Wrong')
      form.lastChild.focus()
      await expect.element(labelled()).toHaveAccessibleDescription(/Wrong/)
    })

    test.each(['a button', 'form.reset()', 'a shadow root'])('is reset: %s', async (how) => {
      const value = storeOf(first)
      const onChange = vi.fn()
      const parent = how === 'a shadow root' ? shadowRoot() : undefined
      const { form, root, data, change } = setUp({ value, onChange }, { parent })
      const before = shown(root)
      // The second time, the value is the first already and the browser must leave it alone.
      for (const isChanged of [true, false]) {
        if (isChanged) await change()
        if (isChanged) await expect.poll(() => value.current).toEqual(second)
        form.lastChild.focus()
        onChange.mockClear()
        if (how === 'a button') await userEvent.keyboard('{Enter}')
        else form.reset()
        expect([value.current, shown(root), data()]).toEqual([first, before, submitted[0]])
        expect(onChange).not.toHaveBeenCalled()
      }
    })
  })
}
