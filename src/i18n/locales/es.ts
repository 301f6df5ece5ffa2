import type { KitLocale } from '../kit-texts.js'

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
  },
}

export default es
