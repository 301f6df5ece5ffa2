import type { KitLocale } from '../kit-texts.js'

/** The kit's texts in Arabic, for `addLocales`. The translation is model-made. */
export const ar: KitLocale = {
  locale: 'ar',
  texts: {
    loading: 'جارٍ التحميل',
    close: 'إغلاق',
    ok: 'موافق',
    cancel: 'إلغاء',
    clear: 'مسح',
    removeItem: (name) => `إزالة ${name}`,
    unreadableNumber: (example) => `أدخل رقمًا مثل ${example}`,
    unreadableDate: (example) => `أدخل تاريخًا صحيحًا مثل ${example}`,
    valueMissing: 'هذا الحقل مطلوب',
    invalidValue: 'أدخل قيمة صحيحة',
    invalidEmail: 'أدخل عنوان بريد إلكتروني مثل name@example.com',
    invalidUrl: 'أدخل عنوان ويب مثل https://example.com',
  },
}

export default ar
