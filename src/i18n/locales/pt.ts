import type { KitLocale } from '../kit-texts.js'
import { numberIn, plural } from '../plural.js'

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
    requiredGroup: '(obrigatório)',
    showPassword: 'Mostrar senha',
    hidePassword: 'Ocultar senha',
    submitting: 'Enviando',
    submitFailed: 'Não foi possível enviar. Seus dados continuam aqui: tente novamente.',
    errorCount: (count) => plural('pt', count, { one: 'Há # problema', other: 'Há # problemas' }),
    errorOfField: (label, error) => `${label}: ${error}`,
    addRow: 'Adicionar item',
    rowName: (position) => `Item ${numberIn('pt', position)}`,
    moveRowUp: (name) => `Mover ${name} para cima`,
    moveRowDown: (name) => `Mover ${name} para baixo`,
    rowMoved: (position, count) =>
      `Movido para a posição ${numberIn('pt', position)} de ${numberIn('pt', count)}`,
    rowRemoved: (name) => `Item removido: ${name}`,
    ratingValue: (value, max) =>
      `${numberIn('pt', value)} de ${plural('pt', max, { one: '# estrela', other: '# estrelas' })}`,
    lowerThumb: 'Mínimo',
    upperThumb: 'Máximo',
    increase: 'Aumentar',
    decrease: 'Diminuir',
    numberBetween: (min, max) => `Digite um número de ${min} a ${max}`,
    numberAtLeast: (min) => `Digite ${min} ou mais`,
    numberAtMost: (max) => `Digite ${max} ou menos`,
    codeOfDigits: (length) =>
      plural('pt', length, { one: 'Código de # dígito', other: 'Código de # dígitos' }),
    codeOfCharacters: (length) =>
      plural('pt', length, { one: 'Código de # caractere', other: 'Código de # caracteres' }),
    digitsMissing: (length) => `Digite os ${numberIn('pt', length)} dígitos`,
    charactersMissing: (length) => `Digite os ${numberIn('pt', length)} caracteres`,
    tagList: 'Etiquetas',
    tagsAdded: (tags) => `Adicionado: ${tags}`,
    tagRemoved: (tag) => `Item removido: ${tag}`,
    tagRepeated: (tag) => `“${tag}” já está na lista`,
    tooManyTags: (max) =>
      plural('pt', max, {
        one: 'Digite no máximo # etiqueta',
        other: 'Digite no máximo # etiquetas',
      }),
    showOptions: 'Mostrar opções',
    noOptions: 'Nenhuma opção',
    noResults: 'Nenhum resultado',
    resultCount: (count) => plural('pt', count, { one: '# resultado', other: '# resultados' }),
    resultsCut: (count) =>
      plural('pt', count, {
        one: 'Mostrando o primeiro resultado. Digite para refinar a lista.',
        other: 'Mostrando os primeiros # resultados. Digite para refinar a lista.',
      }),
    searchFailed: 'Não foi possível carregar os resultados.',
    retrySearch: 'Tentar novamente',
    retrySearchHint: 'Pressione Enter para tentar novamente.',
    createItem: (text) => `Adicionar “${text}”`,
    notifications: 'Notificações',
  },
}

export default pt
