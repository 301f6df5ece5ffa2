import { numberFormat } from '../../i18n/intl.js'

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte']

/** A number of bytes in the unit that suits it, counted in thousands. */
export function sizeText(bytes: number, locale: string, maximumFractionDigits = 1): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), UNITS.length - 1)
  return numberFormat(locale, {
    style: 'unit',
    unit: UNITS[Math.max(power, 0)],
    unitDisplay: power > 0 ? 'short' : 'long',
    maximumFractionDigits,
  }).format(bytes / 1000 ** power)
}
