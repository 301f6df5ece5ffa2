import {
  contextKey,
  effect,
  h,
  inject,
  listen,
  mount,
  onCleanup,
  onMount,
  provide,
  storeOf,
  unsafeHtml,
} from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'
import { show, showElement } from '../support/view.js'

describe('h', () => {
  test('takes optional props, then any children', () => {
    expect(h.p('a', 0, [1n, [null, undefined, true, false]], h.b({ title: 't' })).outerHTML).toBe(
      '<p>a01<b title="t"></b></p>',
    )
    expect(h.p(storeOf('first')).textContent).toBe('first')
  })

  test('makes SVG and custom elements', () => {
    const svg = h.svg(
      { viewBox: '0 0 9 9' },
      h.svgTitle('Dot'),
      h.svgA(h.circle({ r: 4 })),
      h.linearGradient(),
      h.image(),
    )
    expect([...svg.querySelectorAll('*')].map((element) => element.constructor)).toEqual([
      SVGTitleElement,
      SVGAElement,
      SVGCircleElement,
      SVGLinearGradientElement,
      SVGImageElement,
    ])
    expect([svg.viewBox.baseVal.width, h.a().constructor]).toEqual([9, HTMLAnchorElement])
    expect(h['my-list']({ items: [1] }).items).toEqual([1])
  })

  test('spells each kind of boolean as the platform wants it', () => {
    const on = storeOf(true)
    const element = h.input({
      disabled: on,
      'aria-busy': on,
      'data-on': on,
      spellcheck: on,
      translate: on,
    })
    expect(element.outerHTML).toBe(
      '<input disabled="" aria-busy="true" data-on="" spellcheck="true" translate="yes">',
    )
    on.set(false)
    expect(element.outerHTML).toBe('<input aria-busy="false" spellcheck="false" translate="no">')
  })

  test("sets a value after options and bounds, and state after the user's edit", async () => {
    expect(h.select({ value: 'b' }, h.option('a'), h.option('b')).value).toBe('b')
    expect(h.input({ value: '150', type: 'range', max: 200 }).value).toBe('150')
    const text = storeOf('a')
    const input = showElement(() => h.input({ value: text }))
    await userEvent.type(input, 'b')
    text.set(null)
    expect(input.value).toBe('')
  })

  test('a change touches only the text node or attribute that reads it', () => {
    const person = storeOf({ name: 'Ada', age: 36 })
    const element = h.p(
      { title: () => person.current.age },
      'Hello ',
      person.at('name'),
      () => person.current.age,
    )
    const observer = new MutationObserver(() => {})
    observer.observe(element, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    })
    person.at('name').set('Grace')
    expect(observer.takeRecords().map(({ type, target }) => [type, target.data])).toEqual([
      ['characterData', 'Grace'],
    ])
  })

  test('a reactive child can turn from text to nodes and back', () => {
    const child = storeOf('text')
    const element = h.p('<', child, '>')
    const texts = [[h.b('a'), 'b'], h.i('c'), 'd', null].map(
      (next) => (child.set(next), element.textContent),
    )
    expect(texts).toEqual(['<ab>', '<c>', '<d>', '<>'])
    expect(element.children).toHaveLength(0)
  })

  test('says what is wrong with a child that cannot be shown', () => {
    expect(() => h.p('a', { b: 1 })).toThrow('but got an object')
    expect(() => h.p(Promise.resolve())).toThrow('but got a promise')
  })
})

describe('text stays text', () => {
  const markup = '<img src=x onerror=alert(1)>'

  test('as a child, and becomes markup only through unsafeHtml', () => {
    expect(h.p(markup, () => markup).children).toHaveLength(0)
    expect(h.p(unsafeHtml('<b>Bold</b>')).firstChild.localName).toBe('b')
  })

  test.each(['innerHTML', 'outerHTML', 'srcdoc', 'SrcDoc', 'onclick', 'onClick'])(
    'the prop %s takes no text',
    (name) => {
      expect(() => h.iframe({ [name]: markup })).toThrow(`"${name}"`)
    },
  )

  test('there is no script or style element', () => {
    for (const tag of ['script', 'style', 'SCRIPT']) expect(() => h[tag]).toThrow('as code')
  })

  test.each([
    ['a', 'href'],
    ['iframe', 'src'],
    ['form', 'action'],
    ['button', 'formAction'],
    ['object', 'data'],
    ['svgA', 'href'],
    ['set', 'to'],
  ])('a javascript: URL never reaches <%s %s>', (tag, name) => {
    const url = storeOf('')
    const element = h[tag]({ [name]: url })
    const spellings = [
      'javascript:x()',
      ' JavaScript:x()',
      'java\n\tscript:x()',
      '\x01javascript:x()',
      new URL('javascript:x()'),
    ]
    for (const spelling of spellings) {
      url.set('/javascript:guide')
      expect(element.getAttribute(name)).toBe('/javascript:guide')
      url.set(spelling)
      expect(element.getAttribute(name)).toBeNull()
    }
    expect(takeErrorTexts()).toHaveLength(spellings.length)
  })
})

describe('a listener', () => {
  test('runs in the scope that made its element, and ends with it', async () => {
    const user = contextKey('user')
    const seen = []
    const onKeyDown = () => {
      seen.push(inject(user))
      onCleanup(() => seen.push('ended'))
    }
    const host = show(() => provide(user, 'Ada', () => h.input({ onKeyDown })))
    const input = host.firstChild
    await userEvent.type(input, 'a')
    host.unmount()
    input.dispatchEvent(new KeyboardEvent('keydown'))
    expect(seen).toEqual(['Ada', 'ended'])
  })

  test('that fails, at once or later, is reported', async () => {
    show(() =>
      h.div(
        { onClick: () => Promise.reject(new Error('Later')) },
        h.button(
          {
            onClick: () => {
              throw new Error('Now')
            },
          },
          'Go',
        ),
      ),
    )
    await page.getByRole('button').click()
    expect(takeErrorTexts()).toEqual(['Now', 'Later'])
  })

  test('does not subscribe an effect that causes its event', () => {
    const count = storeOf(0)
    const input = showElement(() => h.input({ onFocus: () => count.current }))
    const focus = vi.fn(() => input.focus())
    effect(focus)
    count.set(1)
    expect(focus).toHaveBeenCalledOnce()
  })

  test('on another target ends with the scope too', async () => {
    const onKey = vi.fn()
    const host = show(() => void listen(window, 'keydown', onKey))
    await userEvent.keyboard('a')
    host.unmount()
    await userEvent.keyboard('b')
    expect(onKey).toHaveBeenCalledOnce()
  })
})

describe('mount', () => {
  test('appends, and takes away only its own nodes', () => {
    const target = h.div('theirs')
    const extra = storeOf(null)
    const unmount = mount(target, () => [extra, h.p('ours'), extra])
    extra.set('!')
    expect(target.textContent).toBe('theirs!ours!')
    unmount()
    expect(target.childNodes).toHaveLength(1)
  })

  test('leaves nothing of a view that throws', () => {
    const target = h.div()
    const ended = vi.fn()
    expect(() =>
      mount(target, () => {
        onCleanup(ended)
        throw new Error('Broken')
      }),
    ).toThrow('Broken')
    expect([target.childNodes.length, ended.mock.calls.length]).toEqual([0, 1])
  })

  test('says what it needs', () => {
    expect(() => mount(null, () => '')).toThrow('but got null')
    expect(() => mount(document.body, h.p())).toThrow('Write it as () =>')
  })

  test('onMount runs with the view in the page, unless that has gone', async () => {
    const seen = []
    const view = () => h.p({ ref: (element) => onMount(() => seen.push(element.isConnected)) })
    show(view)
    show(view).unmount()
    await settled()
    expect(seen).toEqual([true])
  })
})
