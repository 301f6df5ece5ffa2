export { popover, type PopoverOptions } from './popover.js'
export { tooltip, type TooltipOptions } from './tooltip.js'
