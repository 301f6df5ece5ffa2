import type { KitLocale } from '../kit-texts.js'

/** The kit's texts in Chinese (simplified), for `addLocales`. The translation is model-made. */
export const zh: KitLocale = {
  locale: 'zh',
  texts: {
    loading: '加载中',
    close: '关闭',
    ok: '确定',
    cancel: '取消',
    clear: '清除',
    removeItem: (name) => `移除${name}`,
    unreadableNumber: (example) => `请输入数字，例如 ${example}`,
    unreadableDate: (example) => `请输入有效日期，例如 ${example}`,
    valueMissing: '此项为必填项',
    invalidValue: '请输入有效的值',
    invalidEmail: '请输入电子邮件地址，例如 name@example.com',
    invalidUrl: '请输入网址，例如 https://example.com',
  },
}

export default zh
