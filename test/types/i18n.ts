import { type Store, storeOf } from '../../src/core/index.js'
import { addLocales, dateLens, defineMessages, numberLens } from '../../src/i18n/index.js'

const t = defineMessages(
  { save: 'Save', open: 'Open' },
  { translations: { de: async () => ({ default: { save: 'Speichern' } }) } },
)
t('open', { count: storeOf(1), name: () => 'Ada' })
// @ts-expect-error: the root bundle has no such key.
t('svae')
// @ts-expect-error: a translation cannot add a key.
defineMessages({ save: 'Save' }, { translations: { de: { svae: 'Speichern' } } })
// @ts-expect-error: the kit has no such text.
addLocales({ locale: 'nl', texts: { colse: 'Sluiten' } })

export const texts: Store<string>[] = [
  storeOf(1).map(numberLens()),
  storeOf<number | null>(1).map(numberLens({ optional: true })),
  storeOf('2024-03-01').map(dateLens()),
  // @ts-expect-error: an optional lens stores null.
  storeOf(1).map(numberLens({ optional: true })),
]
