import { button, errorBoundary, h, inject, onCleanup } from 'tinct-ui'
import { defineService, withServices } from 'tinct-ui/app'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { deferred } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'
import { show } from '../support/view.js'

test('it shows the start, a failure and a second try, and stops them after the view', async () => {
  const log = []
  let answer = deferred()
  const greeting = defineService('greeting', {
    start: () => answer.promise,
    stop: () => log.push('service'),
  })
  const view = () => {
    onCleanup(() => log.push('view'))
    return h.p(inject(greeting))
  }
  const host = show(() =>
    withServices([greeting], view, {
      pending: () => 'Starting',
      failed: (error, retry) => button({ onClick: retry }, `Restart ${error.service}`),
    }),
  )
  expect(host).toHaveTextContent('Starting')

  answer.reject(new Error('Offline'))
  await expect.element(page.getByRole('button', { name: 'Restart greeting' })).toBeVisible()
  expect(takeErrorTexts()).toEqual(['The service "greeting" failed to start: Offline'])
  answer = { promise: 'Hello' }
  await page.getByRole('button').click()
  await expect.element(page.getByText('Hello')).toBeVisible()

  host.unmount()
  await expect.poll(() => log).toEqual(['view', 'service'])
})

test('without a view for failure, the error goes to the boundary', async () => {
  const broken = defineService('broken', { start: () => Promise.reject(new Error('Offline')) })
  show(() =>
    errorBoundary(
      () => withServices([broken], () => 'App'),
      (error) => error.message,
    ),
  )
  await expect
    .element(page.getByText('The service "broken" failed to start: Offline'))
    .toBeVisible()
})
