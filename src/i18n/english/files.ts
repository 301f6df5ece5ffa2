import { plural } from '../plural.js'

/** The button that asks for one file. */
export const chooseFile = 'Choose a file'

/** The button that asks for several files. */
export const chooseFiles = 'Choose files'

/** Follows the button in a drop zone for one file. */
export const dropFile = 'or drop it here'

/** Follows the button in a drop zone for several files. */
export const dropFiles = 'or drop them here'

/** Stands for `image/*` in a list of file types. */
export const imageFiles = 'images'

/** Stands for `audio/*` in a list of file types. */
export const audioFiles = 'audio'

/** Stands for `video/*` in a list of file types. */
export const videoFiles = 'video'

/** Tells the limit on a file's size, which comes formatted. */
export const fileSizeLimit = (max: string): string => `up to ${max}`

/** The message for a file of another type. The types come as one list in the user's language. */
export const fileWrongType = (name: string, types: string): string =>
  `“${name}” is of the wrong type. Allowed: ${types}`

/** The message for a file that is too large. The sizes come formatted. */
export const fileTooLarge = (name: string, size: string, max: string): string =>
  `“${name}” is too large: ${size}, and the limit is ${max}`

/** The message for a file beyond the number that is allowed. */
export const fileOverCount = (name: string, max: number): string =>
  `“${name}” is one too many: the limit is ${plural('en', max, { one: '# file', other: '# files' })}`

/** The message for a folder that was dropped. */
export const fileIsFolder = (name: string): string =>
  `“${name}” is a folder. Choose the files in it`

/** Ends a long list of messages about files that were refused. */
export const moreFilesRefused = (count: number): string =>
  plural('en', count, { one: '# more file was not added', other: '# more files were not added' })

/** The name of a file's progress bar. */
export const uploadingFile = (name: string): string => `Uploading ${name}`

/** Announced when a file has arrived. */
export const fileUploaded = (name: string): string => `Uploaded ${name}`

/** The error of a file that has not arrived. */
export const uploadFailed = (name: string): string => `“${name}” could not be uploaded`

/** The name of the button that sends a file again. */
export const retryUpload = (name: string): string => `Upload ${name} again`

/** The error of a form that is submitted too early. */
export const uploadUnderWay = 'Wait until the upload has finished'
