import * as componentTexts from '../english/index.js'
import type { KitLocale } from '../kit-texts.js'
import * as lensTexts from '../lens-texts.js'

/** All of the kit's texts in English. They are built in: this is the list to translate from. */
const en: KitLocale = { locale: 'en', texts: { ...componentTexts, ...lensTexts } }

export default en
