export {
  defineMessages,
  type MessagesOptions,
  type Translation,
  type Translator,
} from './define-messages.js'
export { currentDirection, type Direction } from './direction.js'
export { formatMessage, type FormatMessageOptions, type MessageValues } from './format-message.js'
export { formatCurrency, formatDate, formatNumber, formatPercent } from './formats.js'
export { addLocales, type KitLocale, type KitTexts } from './kit-texts.js'
export {
  currencyLens,
  dateLens,
  numberLens,
  type NumberLensOptions,
  percentLens,
  type TextLens,
  type TextLensOptions,
} from './lenses.js'
export { currentLocale } from './locale.js'
