import type { KitLocale } from '../kit-texts.js'
import { numberIn, plural } from '../plural.js'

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
    requiredGroup: '(obligatoire)',
    showPassword: 'Afficher le mot de passe',
    hidePassword: 'Masquer le mot de passe',
    submitting: 'Envoi en cours',
    submitFailed: 'L’envoi a échoué. Vos saisies sont conservées. Réessayez.',
    errorCount: (count) =>
      plural('fr', count, { one: 'Il y a # problème', other: 'Il y a # problèmes' }),
    errorOfField: (label, error) => `${label}\u00a0: ${error}`,
    addRow: 'Ajouter un élément',
    rowName: (position) => `Élément ${numberIn('fr', position)}`,
    moveRowUp: (name) => `Monter ${name}`,
    moveRowDown: (name) => `Descendre ${name}`,
    rowMoved: (position, count) =>
      `Déplacé en position ${numberIn('fr', position)} sur ${numberIn('fr', count)}`,
    rowRemoved: (name) => `Élément retiré\u00a0: ${name}`,
    ratingValue: (value, max) =>
      `${plural('fr', value, { one: '# étoile', other: '# étoiles' })} sur ${numberIn('fr', max)}`,
    lowerThumb: 'Minimum',
    upperThumb: 'Maximum',
    increase: 'Augmenter',
    decrease: 'Diminuer',
    numberBetween: (min, max) => `Saisissez un nombre entre ${min} et ${max}`,
    numberAtLeast: (min) => `Saisissez au moins ${min}`,
    numberAtMost: (max) => `Saisissez au plus ${max}`,
    codeOfDigits: (length) =>
      plural('fr', length, { one: 'Code à # chiffre', other: 'Code à # chiffres' }),
    codeOfCharacters: (length) =>
      plural('fr', length, { one: 'Code à # caractère', other: 'Code à # caractères' }),
    digitsMissing: (length) => `Saisissez les ${numberIn('fr', length)} chiffres`,
    charactersMissing: (length) => `Saisissez les ${numberIn('fr', length)} caractères`,
    tagList: 'Étiquettes',
    tagsAdded: (tags) => `Ajout de ${tags}`,
    tagRemoved: (tag) => `Élément retiré\u00a0: ${tag}`,
    tagRepeated: (tag) => `«\u00a0${tag}\u00a0» figure déjà dans la liste`,
    tooManyTags: (max) =>
      plural('fr', max, {
        one: 'Saisissez au plus # étiquette',
        other: 'Saisissez au plus # étiquettes',
      }),
    showOptions: 'Afficher les options',
    noOptions: 'Aucune option',
    noResults: 'Aucun résultat',
    resultCount: (count) => plural('fr', count, { one: '# résultat', other: '# résultats' }),
    resultsCut: (count) =>
      plural('fr', count, {
        one: 'Seul le premier résultat est affiché. Saisissez du texte pour affiner la liste.',
        other: 'Les # premiers résultats sont affichés. Saisissez du texte pour affiner la liste.',
      }),
    searchFailed: 'Impossible de charger les résultats.',
    retrySearch: 'Réessayer',
    retrySearchHint: 'Appuyez sur Entrée pour réessayer.',
    createItem: (text) => `Ajouter «\u00a0${text}\u00a0»`,
    notifications: 'Notifications',
  },
}

export default fr
