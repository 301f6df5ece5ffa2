import { numberIn } from '../plural.js'

/** Shown in place of a tree that is empty. */
export const noItems = 'No items yet'

/** Says that what lies in an item or a folder could not be had. */
export const childrenFailed = 'The contents could not be loaded.'

/** Announced when an item turns out to hold nothing. */
export const itemIsEmpty = (name: string): string => `${name} is empty`

/** Announced when an item has got another parent. */
export const movedInto = (parent: string, position: number, count: number): string =>
  `Moved into ${parent}, position ${numberIn('en', position)} of ${numberIn('en', count)}`

/** Announced when an item no longer has a parent. */
export const movedToTop = (position: number, count: number): string =>
  `Moved to the top level, position ${numberIn('en', position)} of ${numberIn('en', count)}`

/** Announced when a move is refused. */
export const cannotMove = 'It cannot be moved there'

/** The names of the buttons that give an item another parent. */
export const moveItemIn = (name: string): string => `Move ${name} into the item above`
export const moveItemOut = (name: string): string => `Move ${name} out of its parent`

/** Describes a tree whose items can be moved. */
export const moveHint = 'Alt and the arrow keys move an item.'

/** The name of a file explorer's tree. */
export const foldersLabel = 'Folders'

/** What the icon of a folder means. */
export const folderKind = 'Folder'

/** The names of a file explorer's buttons. */
export const parentFolder = 'Up one folder'
export const refreshFolders = 'Refresh'

/** Shown in a folder that holds nothing. */
export const emptyFolder = 'This folder is empty'

/** The headings of a file explorer's columns. */
export const nameColumn = 'Name'
export const sizeColumn = 'Size'
export const modifiedColumn = 'Modified'
