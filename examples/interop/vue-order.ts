import { checkbox, formControl, numberField, stack, type Store } from 'tinct-ui'
import { defineComponent, h, ref } from 'vue'
import { Tinct, useRefOf, useStoreOf } from './vue.js'

/** The quantity lives in a Tinct store and the wrapping in Vue. Both sides change both. */
export const Order = defineComponent(
  (props: { quantity: Store<number | null> }) => {
    const count = useRefOf(props.quantity)
    const isGift = ref(false)
    const gift = useStoreOf(isGift)

    const fields = () =>
      stack(
        formControl({ label: 'Quantity' }, numberField({ value: props.quantity, min: 1 })),
        checkbox({ value: gift }, 'Wrap as a gift'),
      )

    function startOver() {
      count.value = 1
      isGift.value = false
    }

    // In a template: <Tinct :view="fields" />
    return () =>
      h('section', [
        h(Tinct, { view: fields }),
        h('p', `${count.value} to send${isGift.value ? ', wrapped' : ''}`),
        h('button', { onClick: startOver }, 'Start over'),
      ])
  },
  { props: ['quantity'] },
)
