export { currentDirection, type Direction } from './direction.js'
export { addLocales, type KitLocale, type KitTexts } from './kit-texts.js'
export { currentLocale } from './locale.js'
