export { dark } from './dark.js'
export { highContrast } from './high-contrast.js'
export { largeFonts } from './large-fonts.js'
export { light } from './light.js'
