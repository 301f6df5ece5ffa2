import type { Globals, GlobalTypes } from 'storybook/internal/types'
import { setTheme, type Theme } from 'tinct-ui'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'

const themes: Record<string, Theme> = { light, dark, highContrast, largeFonts }

/** The toolbar's menus. A new one needs an entry here, a first value, and a line in `applyToolbar`. */
export const globalTypes: GlobalTypes = {
  theme: {
    description: 'Theme',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'light', title: 'Light', icon: 'sun' },
        { value: 'dark', title: 'Dark', icon: 'moon' },
        { value: 'highContrast', title: 'High contrast', icon: 'contrast' },
        { value: 'largeFonts', title: 'Large fonts', icon: 'zoom' },
      ],
    },
  },
  direction: {
    description: 'Direction',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'ltr', title: 'Left to right', icon: 'alignleft' },
        { value: 'rtl', title: 'Right to left', icon: 'alignright' },
      ],
    },
  },
}

/** What the menus start with. */
export const initialGlobals: Globals = { theme: 'light', direction: 'ltr' }

/** The theme that the toolbar names. */
export function themeOf(globals: Globals): Theme {
  const theme = themes[globals.theme]
  if (theme) return theme
  throw new Error(`"${globals.theme}" is not one of the themes: ${Object.keys(themes).join(', ')}.`)
}

/** Puts the toolbar's choices in force for the whole page. */
export function applyToolbar(globals: Globals): void {
  setTheme(themeOf(globals))
  document.documentElement.dir = globals.direction
}
