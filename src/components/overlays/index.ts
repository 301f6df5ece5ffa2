export * from './anchored.js'
export * from './dialogs.js'
export * from './menus.js'
export * from './toasts.js'
