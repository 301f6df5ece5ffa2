/** The name of the button that opens a colour picker, and of that picker. */
export const chooseColor = 'Choose a colour'

/** The name of the colour area's slider from grey to vivid. */
export const colorSaturation = 'Saturation'

/** The name of the colour area's slider from black to bright. */
export const colorBrightness = 'Brightness'

/** The name of the slider round the colour wheel. */
export const colorHue = 'Hue'

/** The name of the slider from transparent to opaque. */
export const colorOpacity = 'Opacity'

/** The name of the group of ready colours. */
export const colorSwatches = 'Swatches'

/** The error of text that is no colour. */
export const unreadableColor = (example: string): string => `Enter a colour such as ${example}`

/** The error of a translucent colour in a field that takes none. */
export const colorNotOpaque = 'Enter a colour without transparency'
