import { createElement, StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { lensOf, modal, storeOf } from 'tinct-ui'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { createApp } from 'vue'
import { Order as ReactOrder } from '../../examples/interop/react-order.js'
import { Tinct as ReactTinct } from '../../examples/interop/react.js'
import { Order as VueOrder } from '../../examples/interop/vue-order.js'
import { Tinct as VueTinct } from '../../examples/interop/vue.js'

function inReact(wrap) {
  return (host, component, props) => {
    const root = createRoot(host)
    flushSync(() => root.render(wrap(createElement(component, props))))
    return () => root.unmount()
  }
}

function inVue(host, component, props) {
  // An app's bundler defines these, and Vue warns if none has.
  for (const flag of ['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS']) {
    globalThis[`__VUE_${flag}__`] = false
  }
  const app = createApp(component, props)
  app.mount(host)
  return () => app.unmount()
}

const strictly = (element) => createElement(StrictMode, null, element)

describe.each([
  ['React', inReact((element) => element), ReactOrder, ReactTinct],
  ["React's StrictMode", inReact(strictly), ReactOrder, ReactTinct],
  ['Vue', inVue, VueOrder, VueTinct],
])('inside %s', (_, start, Order, Tinct) => {
  /** Renders a component, and returns how to unmount it. The framework must not complain. */
  function render(component, props) {
    const host = document.body.appendChild(document.createElement('div'))
    const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
    let unmount = start(host, component, props)
    function end() {
      unmount?.()
      unmount = undefined
    }
    onTestFinished(() => {
      end()
      host.remove()
      const calls = complaints.flatMap(({ mock }) => mock.calls)
      for (const spy of complaints) spy.mockRestore()
      expect(calls).toEqual([])
    })
    return end
  }

  test('the state of each side is shown and changed by the other', async () => {
    const quantity = storeOf(1)
    render(Order, { quantity })
    const field = page.getByRole('spinbutton', { name: 'Quantity' })
    const first = field.element()
    await field.fill('3')
    await page.getByRole('checkbox').click()
    await expect.element(page.getByText('3 to send, wrapped')).toBeVisible()

    await page.getByRole('button', { name: 'Start over' }).click()
    await expect.element(page.getByRole('checkbox')).not.toBeChecked()
    expect([quantity.current, first.value]).toEqual([1, '1'])
    expect(field.element()).toBe(first)
  })

  test('nothing follows a store after unmounting', () => {
    const source = storeOf(1)
    const read = vi.fn((value) => value)
    const unmount = render(Order, { quantity: source.map(lensOf(read, (value) => value)) })
    source.set(2)
    expect(read).toHaveBeenLastCalledWith(2)
    unmount()
    source.set(3)
    expect(read).toHaveBeenLastCalledWith(2)
  })

  test('an overlay opens once, and goes with its component', async () => {
    const unmount = render(Tinct, {
      view: () => modal({ title: 'Help', open: true }, () => 'Text'),
    })
    await expect.element(page.getByRole('dialog')).toBeVisible()
    unmount()
    expect(document.querySelector('dialog, [data-tinct-portal]')).toBeNull()
    expect(getComputedStyle(document.documentElement).overflowY).toBe('visible')
  })
})
