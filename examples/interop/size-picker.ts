import { createScope, formControl, mount, selectField, storeOf } from 'tinct-ui'

// The browser calls an element back in the middle of whatever code inserts it. If that is a Tinct
// view, a plain `mount` would belong to that view, and end with it though the element has moved on.
const outsideViews = createScope()

/** `<size-picker label="Size" name="size" value="M" required>`, with its `sizes` as a property. */
export class SizePicker extends HTMLElement {
  static formAssociated = true
  static observedAttributes = ['label', 'required', 'value']

  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: true })
  readonly #internals = this.attachInternals()
  readonly #label = storeOf('')
  readonly #required = storeOf(false)
  readonly #disabled = storeOf(false)
  readonly #sizes = storeOf<readonly string[]>(['S', 'M', 'L'])
  readonly #value = storeOf<string | null>(null)
  #unmount: (() => void) | undefined

  get sizes(): readonly string[] {
    return this.#sizes.current
  }

  set sizes(sizes: readonly string[]) {
    this.#sizes.set(sizes)
  }

  get value(): string | null {
    return this.#value.current
  }

  set value(value: string | null) {
    this.#value.set(value)
    this.#tellForm()
  }

  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    if (name === 'label') this.#label.set(text ?? '')
    if (name === 'required') this.#required.set(text !== null)
    if (name === 'value') this.#value.set(text)
    this.#tellForm()
  }

  connectedCallback(): void {
    this.#unmount ??= outsideViews.run(() => mount(this.#root, () => this.#view()))
    this.#tellForm()
  }

  disconnectedCallback(): void {
    // A move is a removal and an insertion, so wait to see which this is.
    queueMicrotask(() => {
      if (this.isConnected) return
      this.#unmount?.()
      this.#unmount = undefined
    })
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#disabled.set(isDisabled)
  }

  formResetCallback(): void {
    this.value = this.getAttribute('value')
  }

  #view(): HTMLElement {
    return formControl(
      { label: this.#label, required: this.#required, disabled: this.#disabled },
      selectField({
        items: this.#sizes,
        value: () => this.value,
        onChange: (size) => {
          this.value = size
          this.dispatchEvent(new Event('change', { bubbles: true }))
        },
      }),
    )
  }

  /** A form does not see the controls in a shadow root, so the element speaks for them. */
  #tellForm(): void {
    const valueMissing = this.#required.current && this.value === null
    const control = this.#root.querySelector<HTMLElement>('[role=combobox]') ?? undefined
    this.#internals.setFormValue(this.value)
    this.#internals.setValidity({ valueMissing }, 'Choose a size', control)
  }
}

customElements.define('size-picker', SizePicker)
