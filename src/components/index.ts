export * from './actions/index.js'
export * from './content/index.js'
export * from './forms/index.js'
export * from './layout/index.js'
