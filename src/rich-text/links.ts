const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:']

/** Whether an address leads to a page, a mail or a call, as the browser itself would read it. */
export function isSafeAddress(address: unknown): address is string {
  if (typeof address !== 'string' || !address.trim()) return false
  try {
    return SAFE_PROTOCOLS.includes(new URL(address, 'https://relative.invalid').protocol)
  } catch {
    return false
  }
}

/** The address that a user means by some text, such as `example.com`, if it is a safe one. */
export function typedAddress(typed: string): string | undefined {
  const text = typed.trim()
  if (/\s/.test(text)) return undefined
  let address = text
  if (/^[^:/@]+@[^:/@]+$/.test(text)) address = `mailto:${text}`
  else if (/^[^:/#?.]+\.[^:/#?]+(:\d+)?([/#?]|$)/.test(text)) address = `https://${text}`
  else if (!/^([a-z][a-z\d+.-]*:|[/#?]|\.\.?\/)/i.test(text)) return undefined
  return isSafeAddress(address) ? address : undefined
}
