import type { KitLocale } from '../kit-texts.js'
import { numberIn, plural } from '../plural.js'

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
    requiredGroup: '(erforderlich)',
    showPassword: 'Passwort anzeigen',
    hidePassword: 'Passwort verbergen',
    submitting: 'Wird gesendet',
    submitFailed:
      'Das Senden ist fehlgeschlagen. Ihre Eingaben sind noch da: Versuchen Sie es erneut.',
    errorCount: (count) =>
      plural('de', count, { one: 'Es gibt # Problem', other: 'Es gibt # Probleme' }),
    errorOfField: (label, error) => `${label}: ${error}`,
    addRow: 'Eintrag hinzufügen',
    rowName: (position) => `Eintrag ${numberIn('de', position)}`,
    moveRowUp: (name) => `${name} nach oben verschieben`,
    moveRowDown: (name) => `${name} nach unten verschieben`,
    rowMoved: (position, count) =>
      `An Position ${numberIn('de', position)} von ${numberIn('de', count)} verschoben`,
    rowRemoved: (name) => `${name} entfernt`,
    ratingValue: (value, max) =>
      `${numberIn('de', value)} von ${plural('de', max, { one: '# Stern', other: '# Sternen' })}`,
    lowerThumb: 'Minimum',
    upperThumb: 'Maximum',
    increase: 'Erhöhen',
    decrease: 'Verringern',
    numberBetween: (min, max) => `Geben Sie eine Zahl von ${min} bis ${max} ein`,
    numberAtLeast: (min) => `Geben Sie mindestens ${min} ein`,
    numberAtMost: (max) => `Geben Sie höchstens ${max} ein`,
    codeOfDigits: (length) => `${numberIn('de', length)}-stelliger Code`,
    codeOfCharacters: (length) => `Code aus ${numberIn('de', length)} Zeichen`,
    digitsMissing: (length) => `Geben Sie alle ${numberIn('de', length)} Ziffern ein`,
    charactersMissing: (length) => `Geben Sie alle ${numberIn('de', length)} Zeichen ein`,
    tagList: 'Schlagwörter',
    tagsAdded: (tags) => `${tags} hinzugefügt`,
    tagRemoved: (tag) => `${tag} entfernt`,
    tagRepeated: (tag) => `„${tag}“ ist bereits in der Liste`,
    tooManyTags: (max) =>
      plural('de', max, {
        one: 'Geben Sie höchstens # Schlagwort ein',
        other: 'Geben Sie höchstens # Schlagwörter ein',
      }),
    showOptions: 'Optionen anzeigen',
    noOptions: 'Keine Optionen',
    noResults: 'Keine Ergebnisse',
    resultCount: (count) => plural('de', count, { one: '# Ergebnis', other: '# Ergebnisse' }),
    resultsCut: (count) =>
      plural('de', count, {
        one: 'Nur das erste Ergebnis wird angezeigt. Tippen Sie, um die Liste einzugrenzen.',
        other: 'Die ersten # Ergebnisse werden angezeigt. Tippen Sie, um die Liste einzugrenzen.',
      }),
    searchFailed: 'Die Ergebnisse konnten nicht geladen werden.',
    retrySearch: 'Erneut versuchen',
    retrySearchHint: 'Drücken Sie die Eingabetaste, um es erneut zu versuchen.',
    createItem: (text) => `„${text}“ hinzufügen`,
    notifications: 'Benachrichtigungen',
  },
}

export default de
