import { useState } from 'react'
import { checkbox, formControl, numberField, stack, type Store } from 'tinct-ui'
import { Tinct, useCurrent, useReactive } from './react.js'

/** The quantity lives in a Tinct store and the wrapping in React. Both sides change both. */
export function Order({ quantity }: { quantity: Store<number | null> }) {
  const count = useCurrent(quantity)
  const [isGift, setIsGift] = useState(false)
  const gift = useReactive(isGift)

  const fields = () =>
    stack(
      formControl({ label: 'Quantity' }, numberField({ value: quantity, min: 1 })),
      checkbox({ value: gift, onChange: setIsGift }, 'Wrap as a gift'),
    )

  function startOver() {
    quantity.set(1)
    setIsGift(false)
  }

  return (
    <section>
      <Tinct view={fields} />
      <p>
        {count} to send{isGift && ', wrapped'}
      </p>
      <button onClick={startOver}>Start over</button>
    </section>
  )
}
