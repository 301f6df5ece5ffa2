export { popoverBehavior, type PopoverOptions } from './popover.js'
export { tooltipBehavior, type TooltipOptions } from './tooltip.js'
