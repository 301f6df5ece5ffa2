/** Every format, in the order of the toolbar. */
export const FORMATS = [
  'bold',
  'italic',
  'underline',
  'strike',
  'code',
  'link',
  'heading',
  'subheading',
  'quote',
  'codeBlock',
  'bulletList',
  'numberedList',
] as const

/** What rich text can hold beside paragraphs and line breaks. */
export type RichTextFormat = (typeof FORMATS)[number]
