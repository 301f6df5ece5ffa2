import type { KitLocale } from '../kit-texts.js'

/** The kit's texts in Japanese, for `addLocales`. The translation is model-made. */
export const ja: KitLocale = {
  locale: 'ja',
  texts: {
    loading: '読み込み中',
    close: '閉じる',
    ok: 'OK',
    cancel: 'キャンセル',
    clear: 'クリア',
    removeItem: (name) => `${name}を削除`,
    unreadableNumber: (example) => `${example} のような数値を入力してください`,
    unreadableDate: (example) => `${example} のような有効な日付を入力してください`,
    valueMissing: 'この項目は必須です',
    invalidValue: '有効な値を入力してください',
    invalidEmail: 'name@example.com のようなメールアドレスを入力してください',
    invalidUrl: 'https://example.com のようなURLを入力してください',
  },
}

export default ja
