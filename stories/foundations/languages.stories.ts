import { expect } from 'storybook/test'
import {
  addLocales,
  button,
  currencyLens,
  dateLens,
  defineMessages,
  flex,
  formatCurrency,
  formatDate,
  formatNumber,
  formatPercent,
  formControl,
  grid,
  h,
  heading,
  inputField,
  localeScope,
  paper,
  stack,
  storeOf,
  text,
} from 'tinct-ui'
import ar from 'tinct-ui/locales/ar'
import de from 'tinct-ui/locales/de'
import ja from 'tinct-ui/locales/ja'
import type { Meta, Story } from '../story.js'

export default { title: 'Foundations/Languages' } satisfies Meta

const t = defineMessages(
  {
    title: 'Office move',
    remaining: '{count, plural, =0 {No tasks} one {# task} other {# tasks}} remaining',
    budget: 'Budget',
    due: 'Due date',
    finish: 'Finish a task',
    summary: '{budget, number, ::currency/EUR} until {due, date, long}',
  },
  {
    translations: {
      de: {
        title: 'Büroumzug',
        remaining: '{count, plural, =0 {Keine Aufgaben} one {# Aufgabe} other {# Aufgaben}} offen',
        due: 'Fällig am',
        finish: 'Aufgabe abschließen',
        summary: '{budget, number, ::currency/EUR} bis {due, date, long}',
      },
      'de-CH': { finish: 'Aufgabe abschliessen' },
      ja: {
        title: 'オフィス移転',
        remaining: '残りのタスクは{count, number}件',
        budget: '予算',
        due: '期日',
        finish: 'タスクを完了',
        summary: '{due, date, long}までに{budget, number, ::currency/EUR}',
      },
      ar: {
        title: 'نقل المكتب',
        remaining: `{count, plural, zero {لا مهام متبقية} one {مهمة واحدة متبقية}
          two {مهمتان متبقيتان} few {# مهام متبقية} other {# مهمة متبقية}}`,
        budget: 'الميزانية',
        due: 'تاريخ الاستحقاق',
        finish: 'إنهاء مهمة',
        summary: '{budget, number, ::currency/EUR} حتى {due, date, long}',
      },
    },
  },
)

const languages = {
  en: 'English',
  de: 'Deutsch',
  'de-CH': 'Deutsch (Schweiz)',
  ja: '日本語',
  'ar-EG': 'العربية',
}

function project() {
  const [count, budget, due] = [storeOf(3), storeOf(12500.5), storeOf('2024-03-01')]
  return stack(
    { gap: 'normal' },
    h.div(
      heading({ level: 2, size: 'small' }, t('title')),
      text({ css: { color: 'fontMuted' } }, t('remaining', { count })),
    ),
    formControl({ label: t('budget') }, inputField({ value: budget.map(currencyLens('EUR')) })),
    formControl({ label: t('due') }, inputField({ value: due.map(dateLens()) })),
    text(t('summary', { budget, due })),
    button(
      { disabled: () => count.current === 0, onClick: () => count.update((n) => n - 1) },
      t('finish'),
    ),
  )
}

/** Messages, plurals, fields and direction follow the locale, and no element is rebuilt. */
export const Switching: Story = {
  render() {
    addLocales(de, ja, ar)
    const locale = storeOf('en')
    const choice = ([tag, name]: [string, string]) =>
      button(
        {
          lang: tag,
          size: 'small',
          variant: () => (locale.current === tag ? 'solid' : 'outline'),
          'aria-pressed': () => locale.current === tag,
          onClick: () => locale.set(tag),
        },
        name,
      )
    return stack(
      { gap: 'normal', css: { maxWidth: '30rem' } },
      flex(
        { gap: 'smaller', wrap: 'wrap', role: 'group', 'aria-label': 'Language' },
        Object.entries(languages).map(choice),
      ),
      localeScope(locale, () => paper(project())),
    )
  },
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('3 tasks remaining')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Deutsch (Schweiz)' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Aufgabe abschliessen' }))
    await expect(canvas.getByText('2 Aufgaben offen')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'العربية' }))
    await expect(canvas.getByText('مهمتان متبقيتان')).toHaveStyle({ direction: 'rtl' })
  },
}

/** The same four values, each card in a `localeScope` of its own. */
export const Formats: Story = {
  render() {
    const values = (tag: string) =>
      stack(
        { gap: 'tiny' },
        heading({ level: 2, size: 'small' }, tag),
        text(formatNumber(1234567.89)),
        text(formatCurrency(1234.5, 'EUR')),
        text(formatPercent(0.25)),
        text(formatDate('2024-03-01', { dateStyle: 'long' })),
      )
    return grid(
      { minColumnWidth: '14rem' },
      ['en-US', 'en-IN', 'de-CH', 'fr-FR', 'es-ES', 'pt-BR', 'ja-JP', 'ar-EG'].map((tag) =>
        localeScope(tag, () => paper(values(tag))),
      ),
    )
  },
}
