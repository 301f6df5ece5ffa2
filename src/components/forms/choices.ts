export { checkboxGroup, type CheckboxGroupProps } from './checkbox-group/checkbox-group.js'
export { checkbox, type CheckboxProps } from './checkbox/checkbox.js'
export { radioGroup, type RadioGroupProps } from './radio-group/radio-group.js'
export { ratingDisplay, type RatingDisplayProps } from './rating/rating-display.js'
export { rating, type RatingProps } from './rating/rating.js'
export {
  segmentedControl,
  type SegmentedControlProps,
} from './segmented-control/segmented-control.js'
export { toggleSwitch, type ToggleSwitchProps } from './toggle-switch/toggle-switch.js'
