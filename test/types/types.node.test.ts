import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('the typings accept what is right and refuse what is wrong', { timeout: 180_000 }, () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--project', import.meta.dirname]
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
