import type { KitLocale } from '../kit-texts.js'

/** The kit's texts in German, for `addLocales`. The translation is model-made. */
export const de: KitLocale = {
  locale: 'de',
  texts: {
    loading: 'Wird geladen',
    close: 'Schließen',
    ok: 'OK',
    cancel: 'Abbrechen',
    clear: 'Leeren',
    removeItem: (name) => `${name} entfernen`,
    unreadableNumber: (example) => `Geben Sie eine Zahl wie ${example} ein`,
    unreadableDate: (example) => `Geben Sie ein gültiges Datum wie ${example} ein`,
    valueMissing: 'Dieses Feld ist erforderlich',
    invalidValue: 'Geben Sie einen gültigen Wert ein',
    invalidEmail: 'Geben Sie eine E-Mail-Adresse wie name@example.com ein',
    invalidUrl: 'Geben Sie eine Webadresse wie https://example.com ein',
  },
}

export default de
