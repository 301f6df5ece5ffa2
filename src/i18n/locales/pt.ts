import type { KitLocale } from '../kit-texts.js'

/** The kit's texts in Portuguese (as written in Brazil), for `addLocales`. The translation is model-made. */
export const pt: KitLocale = {
  locale: 'pt',
  texts: {
    loading: 'Carregando',
    close: 'Fechar',
    ok: 'OK',
    cancel: 'Cancelar',
    clear: 'Limpar',
    removeItem: (name) => `Remover ${name}`,
    unreadableNumber: (example) => `Digite um número como ${example}`,
    unreadableDate: (example) => `Digite uma data válida como ${example}`,
    valueMissing: 'Este campo é obrigatório',
    invalidValue: 'Digite um valor válido',
    invalidEmail: 'Digite um e-mail como nome@example.com',
    invalidUrl: 'Digite um endereço da web como https://example.com',
  },
}

export default pt
