export { cleanRichText } from './html.js'
export type { RichTextFormat } from './formats.js'
export { richTextField, type RichTextFieldProps } from './rich-text-field.js'
export { richText, type RichTextProps } from './rich-text.js'
