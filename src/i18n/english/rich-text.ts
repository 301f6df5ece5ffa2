/** The name of an editor's toolbar. */
export const formattingLabel = 'Formatting'

/** The names of its buttons. */
export const formatBold = 'Bold'
export const formatItalic = 'Italic'
export const formatUnderline = 'Underline'
export const formatStrike = 'Strikethrough'
export const formatCode = 'Code'
export const formatLink = 'Link'
export const formatHeading = 'Heading'
export const formatSubheading = 'Subheading'
export const formatBulletList = 'Bulleted list'
export const formatNumberedList = 'Numbered list'
export const formatQuote = 'Quote'
export const formatCodeBlock = 'Code block'
export const indentItem = 'Increase indent'
export const outdentItem = 'Decrease indent'
export const undoEdit = 'Undo'
export const redoEdit = 'Redo'

/** The field and the buttons that edit a link. */
export const linkAddress = 'Address'
export const applyLink = 'Apply'
export const removeLink = 'Remove link'
