import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide'
import { clamp } from '../../../core/clamp.js'
import { aFunction, aNumber, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { announcer } from '../../../headless/announcer.js'
import { controlValue, type ValueProps } from '../../../headless/field/value.js'
import { pageRange, type PageSlot } from '../../../headless/navigation/page-range.js'
import * as en from '../../../i18n/english/index.js'
import { formatNumber } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { paginationRecipe } from './pagination.recipe.js'

/** The value is the present page, counted from 1. */
export interface PaginationProps extends Omit<HtmlProps, 'onChange'>, ValueProps<number> {
  /** How many pages there are. A value beyond them shows as the last one. */
  pageCount: Reactive<number>
  /** Makes the pages links. Following one is what changes the page: `onChange` is not called. */
  hrefOf?: (page: number) => string
  /**
   * How many pages show on each side of the present one.
   * @default 1
   */
  siblings?: Reactive<number | undefined>
  /**
   * Adds buttons for the first and the last page.
   * @default false
   */
  edges?: Reactive<boolean | undefined>
  /**
   * Takes no input.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
  /**
   * `compact` says "Page 3 of 20" in place of the numbers, as every pagination does below `md`.
   * @default 'numbers'
   */
  variant?: VariantOf<typeof paginationRecipe>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof paginationRecipe>
  /**
   * The colour scheme of the present page.
   * @default 'primary'
   */
  color?: Look['color']
}

/** Turns the pages of a long list. */
export function pagination(given: PaginationProps): HTMLElement {
  checkProps('pagination', given, { pageCount: reactive(aNumber) }, { hrefOf: aFunction })
  const { value, onChange, pageCount, hrefOf, siblings, edges, disabled, ...others } = given
  const { variant, size, color, ...props } = others
  const part = paginationRecipe({ variant, size, color })
  const held = controlValue({ value, onChange }, 1)
  const pageNumber = kitText('pageNumber', en.pageNumber)
  const pageOfPages = kitText('pageOfPages', en.pageOfPages)
  const { region, say } = announcer()

  function count(): number {
    const pages = read(pageCount)
    if (Number.isInteger(pages) && pages >= 0) return Math.max(pages, 1)
    throw new RangeError(`A pagination's pageCount is a whole number from 0 up, not ${pages}.`)
  }
  const within = (wanted: number): number => clamp(wanted, 1, count())
  const page = (): number => within(Math.trunc(held.current) || 1)
  const summary = (): string => pageOfPages()(page(), count())

  /** It is never `disabled`, which would drop the focus on reaching the last page. */
  function control(own: HtmlProps, target: () => number, isOff: () => boolean, sign: Child): Child {
    const shared = { ...own, 'aria-disabled': () => isOff() || undefined } as object
    if (hrefOf) {
      const href = (): string | undefined => (isOff() ? undefined : hrefOf(target()))
      return h.a({ ...shared, role: 'link', tabIndex: 0, href }, sign)
    }
    function onClick(): void {
      if (isOff() || target() === page()) return
      held.change(target())
      say(summary())
    }
    return h.button({ ...shared, type: 'button', onClick }, sign)
  }

  function turner(label: () => string, node: IconNode, wanted: () => number): Child {
    const target = (): number => within(wanted())
    const isOff = (): boolean => Boolean(read(disabled)) || target() === page()
    const own = { ...part('turn'), 'aria-label': label }
    return h.li(control(own, target, isOff, icon(part('icon'), node)))
  }

  function slot(shown: PageSlot): Child {
    if (typeof shown !== 'number') {
      return h.li({ ...part('slot'), 'aria-hidden': true }, h.span(part('gap'), '…'))
    }
    const own = {
      ...part('page'),
      'aria-label': () => pageNumber()(shown),
      'aria-current': () => (page() === shown ? 'page' : undefined),
    }
    const isOff = (): boolean => Boolean(read(disabled))
    return h.li(
      part('slot'),
      control(own, () => shown, isOff, formatNumber(shown)),
    )
  }

  untracked(count) // Throws now, to the caller that made the mistake.
  const name = kitText('paginationLabel', en.paginationLabel)
  return h.nav(
    { 'aria-label': name, ...rootProps(part('root'), props) },
    h.ul(
      part('list'),
      renderIf(edges, () => turner(kitText('firstPage', en.firstPage), ChevronsLeft, () => 1)),
      turner(kitText('previousPage', en.previousPage), ChevronLeft, () => page() - 1),
      renderEach(
        () => pageRange(page(), count(), read(siblings)),
        { key: (shown) => shown },
        (row) => slot(row.current),
      ),
      h.li(part('summary'), summary),
      turner(kitText('nextPage', en.nextPage), ChevronRight, () => page() + 1),
      renderIf(edges, () => turner(kitText('lastPage', en.lastPage), ChevronsRight, count)),
    ),
    region,
  )
}
