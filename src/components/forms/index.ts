export { calendar, type CalendarProps } from './calendar/calendar.js'
export { checkbox, type CheckboxProps } from './checkbox/checkbox.js'
export { checkboxGroup, type CheckboxGroupProps } from './checkbox-group/checkbox-group.js'
export { colorField, type ColorFieldProps } from './color-field/color-field.js'
export type { ColorSwatch } from './color-field/swatches.js'
export { combobox, type ComboboxProps } from './combobox/combobox.js'
export { dateField, type DateFieldProps } from './date-field/date-field.js'
export { durationField, type DurationFieldProps } from './duration-field/duration-field.js'
export { fieldList, type FieldListProps } from './field-list/field-list.js'
export { fileField, type FileFieldProps } from './file-field/file-field.js'
export { form, type FormProps } from './form/form.js'
export { submitButton, type SubmitButtonProps } from './form/submit-button.js'
export { formControl, type FormControlProps } from './form-control/form-control.js'
export { inputField, type InputFieldProps } from './input-field/input-field.js'
export { nativeSelect, type NativeSelectProps } from './native-select/native-select.js'
export { numberField, type NumberFieldProps } from './number-field/number-field.js'
export { pinField, type PinFieldProps } from './pin-field/pin-field.js'
export { radioGroup, type RadioGroupProps } from './radio-group/radio-group.js'
export { ratingDisplay, type RatingDisplayProps } from './rating/rating-display.js'
export { rating, type RatingProps } from './rating/rating.js'
export {
  segmentedControl,
  type SegmentedControlProps,
} from './segmented-control/segmented-control.js'
export { selectField, type SelectFieldProps } from './select-field/select-field.js'
export type { SliderMark } from './slider/slider-marks.js'
export { slider, type SliderProps } from './slider/slider.js'
export { tagsField, type TagsFieldProps } from './tags-field/tags-field.js'
export { textArea, type TextAreaProps } from './text-area/text-area.js'
export { timeField, type TimeFieldProps } from './time-field/time-field.js'
export { toggleSwitch, type ToggleSwitchProps } from './toggle-switch/toggle-switch.js'
export type { DateRange } from '../../headless/dates/days.js'
export type { Submission } from '../../headless/field/form-options.js'
export { readFileText, type ReadFileTextOptions } from '../../headless/files/read-file-text.js'
export {
  uploadFile,
  type UploadFileOptions,
  type UploadContext,
} from '../../headless/files/upload-file.js'
