import { validation } from 'tinct-ui'
import { CATEGORIES, type Product, PRODUCT_STATES } from './model.js'
import { say } from './texts.js'

const isAmount = (value: number | null): value is number => typeof value === 'number' && value >= 0

export const checkProduct = validation<Product>((product, report) => {
  const { name, sku, category, status, price, stock } = product.data
  if (!name.trim()) report.error(product.at('name'), say('nameMissing'))
  if (!/^[A-Z]{3}-\d{4}$/.test(sku)) report.error(product.at('sku'), say('skuMalformed'))
  if (!category || !CATEGORIES.includes(category)) {
    report.error(product.at('category'), say('choiceMissing'))
  }
  if (!PRODUCT_STATES.includes(status)) report.error(product.at('status'), say('choiceMissing'))
  if (!isAmount(price) || price === 0) report.error(product.at('price'), say('priceMissing'))
  if (!isAmount(stock) || !Number.isInteger(stock)) {
    report.error(product.at('stock'), say('stockMissing'))
  } else if (stock === 0 && status === 'active') {
    report.warning(product.at('stock'), say('soldOutWarning'))
  }
})
