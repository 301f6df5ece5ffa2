export * from './choices.js'
export * from './entry.js'
export * from './fields.js'
export * from './pickers.js'
