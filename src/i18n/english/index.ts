/**
 * The texts of the components in English, which every other language falls back to. Each is an
 * export of its own, so that an app bundles only those of the components that it uses.
 */
export * from './choices.js'
export * from './colors.js'
export * from './dates.js'
export * from './display.js'
export * from './entry.js'
export * from './files.js'
export * from './forms.js'
export * from './general.js'
export * from './map.js'
export * from './navigation.js'
export * from './pickers.js'
export * from './rich-text.js'
export * from './table.js'
export * from './toasts.js'
export * from './trees.js'
