export { button, type ButtonProps, type LinkButtonProps } from './button/button.js'
