import type { KitLocale } from '../kit-texts.js'

/** The kit's texts in French, for `addLocales`. The translation is model-made. */
export const fr: KitLocale = {
  locale: 'fr',
  texts: {
    loading: 'Chargement',
    close: 'Fermer',
    ok: 'OK',
    cancel: 'Annuler',
    clear: 'Effacer',
    removeItem: (name) => `Retirer ${name}`,
    unreadableNumber: (example) => `Saisissez un nombre tel que ${example}`,
    unreadableDate: (example) => `Saisissez une date valide telle que ${example}`,
    valueMissing: 'Ce champ est obligatoire',
    invalidValue: 'Saisissez une valeur valide',
    invalidEmail: 'Saisissez une adresse e-mail telle que nom@example.com',
    invalidUrl: 'Saisissez une adresse web telle que https://example.com',
  },
}

export default fr
