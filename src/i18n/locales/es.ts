import type { KitLocale } from '../kit-texts.js'
import { numberIn, plural } from '../plural.js'

/** The kit's texts in Spanish, for `addLocales`. The translation is model-made. */
export const es: KitLocale = {
  locale: 'es',
  texts: {
    loading: 'Cargando',
    close: 'Cerrar',
    ok: 'Aceptar',
    cancel: 'Cancelar',
    clear: 'Borrar',
    removeItem: (name) => `Quitar ${name}`,
    unreadableNumber: (example) => `Introduce un número como ${example}`,
    unreadableDate: (example) => `Introduce una fecha válida como ${example}`,
    valueMissing: 'Este campo es obligatorio',
    invalidValue: 'Introduce un valor válido',
    invalidEmail: 'Introduce un correo electrónico como nombre@example.com',
    invalidUrl: 'Introduce una dirección web como https://example.com',
    requiredGroup: '(obligatorio)',
    showPassword: 'Mostrar contraseña',
    hidePassword: 'Ocultar contraseña',
    submitting: 'Enviando',
    submitFailed: 'No se pudo enviar. Tus datos siguen aquí: inténtalo de nuevo.',
    errorCount: (count) => plural('es', count, { one: 'Hay # problema', other: 'Hay # problemas' }),
    errorOfField: (label, error) => `${label}: ${error}`,
    addRow: 'Añadir elemento',
    rowName: (position) => `Elemento ${numberIn('es', position)}`,
    moveRowUp: (name) => `Subir ${name}`,
    moveRowDown: (name) => `Bajar ${name}`,
    rowMoved: (position, count) =>
      `Movido a la posición ${numberIn('es', position)} de ${numberIn('es', count)}`,
    rowRemoved: (name) => `Se quitó ${name}`,
    ratingValue: (value, max) =>
      `${numberIn('es', value)} de ${plural('es', max, { one: '# estrella', other: '# estrellas' })}`,
    lowerThumb: 'Mínimo',
    upperThumb: 'Máximo',
    increase: 'Aumentar',
    decrease: 'Disminuir',
    numberBetween: (min, max) => `Introduce un número entre ${min} y ${max}`,
    numberAtLeast: (min) => `Introduce ${min} o más`,
    numberAtMost: (max) => `Introduce ${max} o menos`,
    codeOfDigits: (length) =>
      plural('es', length, { one: 'Código de # dígito', other: 'Código de # dígitos' }),
    codeOfCharacters: (length) =>
      plural('es', length, { one: 'Código de # carácter', other: 'Código de # caracteres' }),
    digitsMissing: (length) => `Introduce los ${numberIn('es', length)} dígitos`,
    charactersMissing: (length) => `Introduce los ${numberIn('es', length)} caracteres`,
    tagList: 'Etiquetas',
    tagsAdded: (tags) => `Añadido: ${tags}`,
    tagRemoved: (tag) => `Se quitó ${tag}`,
    tagRepeated: (tag) => `«${tag}» ya está en la lista`,
    tooManyTags: (max) =>
      plural('es', max, {
        one: 'Introduce como máximo # etiqueta',
        other: 'Introduce como máximo # etiquetas',
      }),
    showOptions: 'Mostrar opciones',
    noOptions: 'No hay opciones',
    noResults: 'No hay resultados',
    resultCount: (count) => plural('es', count, { one: '# resultado', other: '# resultados' }),
    resultsCut: (count) =>
      plural('es', count, {
        one: 'Se muestra el primer resultado. Escribe para acotar la lista.',
        other: 'Se muestran los primeros # resultados. Escribe para acotar la lista.',
      }),
    searchFailed: 'No se pudieron cargar los resultados.',
    retrySearch: 'Reintentar',
    retrySearchHint: 'Pulsa Intro para reintentar.',
    createItem: (text) => `Añadir «${text}»`,
    notifications: 'Notificaciones',
  },
}

export default es
