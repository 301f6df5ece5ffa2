import { defineMessages } from 'tinct-ui'
import de from './de.js'
import en from './en.js'

export type TextKey = keyof typeof en

/** A text that follows the language. */
export const t = defineMessages(en, { translations: { de } })

/** A text in the language of the moment. */
export const say = (...args: Parameters<typeof t>): string => t(...args).current
