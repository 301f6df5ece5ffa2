import type { KitLocale } from '../kit-texts.js'
import { numberIn, plural } from '../plural.js'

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
    requiredGroup: '(مطلوب)',
    showPassword: 'إظهار كلمة المرور',
    hidePassword: 'إخفاء كلمة المرور',
    submitting: 'جارٍ الإرسال',
    submitFailed: 'تعذّر الإرسال. ما زالت بياناتك هنا، حاول مرة أخرى.',
    errorCount: (count) =>
      plural('ar', count, {
        zero: 'لا توجد مشكلات',
        one: 'توجد مشكلة واحدة',
        two: 'توجد مشكلتان',
        few: 'توجد # مشكلات',
        other: 'توجد # مشكلة',
      }),
    errorOfField: (label, error) => `${label}: ${error}`,
    addRow: 'إضافة عنصر',
    rowName: (position) => `العنصر ${numberIn('ar', position)}`,
    moveRowUp: (name) => `نقل ${name} لأعلى`,
    moveRowDown: (name) => `نقل ${name} لأسفل`,
    rowMoved: (position, count) =>
      `تم النقل إلى الموضع ${numberIn('ar', position)} من ${numberIn('ar', count)}`,
    rowRemoved: (name) => `تمت إزالة ${name}`,
    ratingValue: (value, max) =>
      `${numberIn('ar', value)} من ${plural('ar', max, { one: 'نجمة واحدة', two: 'نجمتين', few: '# نجوم', other: '# نجمة' })}`,
    lowerThumb: 'الحد الأدنى',
    upperThumb: 'الحد الأقصى',
    increase: 'زيادة',
    decrease: 'إنقاص',
    numberBetween: (min, max) => `أدخل رقمًا من ${min} إلى ${max}`,
    numberAtLeast: (min) => `أدخل ${min} أو أكثر`,
    numberAtMost: (max) => `أدخل ${max} أو أقل`,
    codeOfDigits: (length) =>
      plural('ar', length, {
        one: 'رمز من رقم واحد',
        two: 'رمز من رقمين',
        few: 'رمز من # أرقام',
        many: 'رمز من # رقمًا',
        other: 'رمز من # رقم',
      }),
    codeOfCharacters: (length) =>
      plural('ar', length, {
        one: 'رمز من خانة واحدة',
        two: 'رمز من خانتين',
        few: 'رمز من # خانات',
        other: 'رمز من # خانة',
      }),
    digitsMissing: (length) => `أدخل جميع الأرقام، وعددها ${numberIn('ar', length)}`,
    charactersMissing: (length) => `املأ جميع الخانات، وعددها ${numberIn('ar', length)}`,
    tagList: 'الوسوم',
    tagsAdded: (tags) => `تمت إضافة ${tags}`,
    tagRemoved: (tag) => `تمت إزالة ${tag}`,
    tagRepeated: (tag) => `«${tag}» موجود في القائمة بالفعل`,
    tooManyTags: (max) =>
      plural('ar', max, {
        zero: 'لا يمكن إدخال وسوم',
        one: 'أدخل وسمًا واحدًا على الأكثر',
        two: 'أدخل وسمين على الأكثر',
        few: 'أدخل # وسوم على الأكثر',
        many: 'أدخل # وسمًا على الأكثر',
        other: 'أدخل # وسم على الأكثر',
      }),
    showOptions: 'عرض الخيارات',
    noOptions: 'لا توجد خيارات',
    noResults: 'لا توجد نتائج',
    resultCount: (count) =>
      plural('ar', count, {
        zero: 'لا توجد نتائج',
        one: 'نتيجة واحدة',
        two: 'نتيجتان',
        few: '# نتائج',
        other: '# نتيجة',
      }),
    resultsCut: (count) =>
      plural('ar', count, {
        one: 'تظهر أول نتيجة فقط. اكتب لتضييق القائمة.',
        two: 'تظهر أول نتيجتين فقط. اكتب لتضييق القائمة.',
        few: 'تظهر أول # نتائج فقط. اكتب لتضييق القائمة.',
        other: 'تظهر أول # نتيجة فقط. اكتب لتضييق القائمة.',
      }),
    searchFailed: 'تعذّر تحميل النتائج.',
    retrySearch: 'إعادة المحاولة',
    retrySearchHint: 'اضغط على Enter لإعادة المحاولة.',
    createItem: (text) => `إضافة «${text}»`,
    notifications: 'الإشعارات',
  },
}

export default ar
