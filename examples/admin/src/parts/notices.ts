import { CloudOff, Compass, Lock } from 'lucide'
import { box, button, type Child, emptyState, flex, type IconNode, spinner, toast } from 'tinct-ui'
import { HttpError } from 'tinct-ui/data'
import { say, t, type TextKey } from '../../shared/texts.js'
import { router } from '../routes.js'

const REASONS: Record<number, TextKey> = { 401: 'signedOut', 403: 'forbidden', 404: 'gone' }

export function statusOf(error: unknown): number | undefined {
  return error instanceof HttpError ? error.status : undefined
}

/** Why a request has failed, in the user's words. */
export function reasonOf(error: unknown): string {
  const isUnanswered = error instanceof HttpError && ['network', 'timeout'].includes(error.kind)
  return say(isUnanswered ? 'unreachable' : (REASONS[statusOf(error) ?? 0] ?? 'unexpected'))
}

// At the top, where a toast covers neither a form's buttons nor a table's pages.
export function toastSuccess(message: string): void {
  toast({ severity: 'success', placement: 'top' }, message)
}

export function toastFailure(error: unknown): void {
  toast({ severity: 'error', placement: 'top' }, reasonOf(error))
}

function notice(icon: IconNode, title: Child, description: Child, action: Child): HTMLElement {
  return emptyState({ icon, title, description, level: 1, size: 'large', color: 'primary' }, action)
}

const toOverview = () =>
  button({ href: router.href('overview'), variant: 'outline' }, t('toOverview'))

export const notFound = () => notice(Compass, t('notFound'), t('notFoundText'), toOverview())

export const refused = () => notice(Lock, t('refused'), t('forbidden'), toOverview())

export function failed(error: unknown, retry: () => void): HTMLElement {
  if (statusOf(error) === 404) return notFound()
  const reason = () => reasonOf(error instanceof HttpError ? error : (error as Error)?.cause)
  return notice(CloudOff, t('failed'), reason, button({ onClick: retry }, t('retry')))
}

export const loading = () =>
  flex({ justify: 'center', css: { paddingBlock: 'full' } }, spinner({ size: 'large' }))

/** A page without the office around it. */
export function standalone(content: Child): HTMLElement {
  return box(
    {
      as: 'main',
      css: { display: 'grid', placeContent: 'center', minHeight: '85dvh', padding: 'normal' },
    },
    content,
  )
}
