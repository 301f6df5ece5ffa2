import type { Globals, GlobalTypes } from 'storybook/internal/types'
import { addLocales, currentDirection, setLocale, setTheme, type Theme } from 'tinct-ui'
import ar from 'tinct-ui/locales/ar'
import de from 'tinct-ui/locales/de'
import es from 'tinct-ui/locales/es'
import fr from 'tinct-ui/locales/fr'
import ja from 'tinct-ui/locales/ja'
import pt from 'tinct-ui/locales/pt'
import zh from 'tinct-ui/locales/zh'
import { dark, highContrast, largeFonts, light } from 'tinct-ui/themes'

const themes: Record<string, Theme> = { light, dark, highContrast, largeFonts }

const languages = {
  'en-US': 'English',
  'de-DE': 'Deutsch',
  'fr-FR': 'Français',
  'es-ES': 'Español',
  'pt-BR': 'Português',
  'ja-JP': '日本語',
  'zh-CN': '中文',
  'ar-EG': 'العربية',
}

addLocales(de, fr, es, pt, ja, zh, ar)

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
  language: {
    description: 'Language',
    toolbar: {
      icon: 'globe',
      dynamicTitle: true,
      items: Object.entries(languages).map(([value, title]) => ({ value, title })),
    },
  },
  direction: {
    description: 'Direction',
    toolbar: {
      dynamicTitle: true,
      items: [
        { value: 'auto', title: 'As the language', icon: 'transfer' },
        { value: 'ltr', title: 'Left to right', icon: 'alignleft' },
        { value: 'rtl', title: 'Right to left', icon: 'alignright' },
      ],
    },
  },
}

/** What the menus start with. */
export const initialGlobals: Globals = { theme: 'light', language: 'en-US', direction: 'auto' }

/** The theme that the toolbar names. */
export function themeOf(globals: Globals): Theme {
  const theme = themes[globals.theme]
  if (theme) return theme
  throw new Error(`"${globals.theme}" is not one of the themes: ${Object.keys(themes).join(', ')}.`)
}

/** Marks an element with the toolbar's language and direction, once `applyToolbar` has run. */
export function markLanguage(element: HTMLElement, { language, direction }: Globals): void {
  element.lang = language
  element.dir = direction === 'auto' ? currentDirection.current : direction
}

/** Puts the toolbar's choices in force for the whole page. */
export function applyToolbar(globals: Globals): void {
  setTheme(themeOf(globals))
  setLocale(globals.language)
  markLanguage(document.documentElement, globals)
}
