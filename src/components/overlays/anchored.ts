export { popover, type PopoverProps } from './popover/popover.js'
export { tooltip, type TooltipProps } from './tooltip/tooltip.js'
