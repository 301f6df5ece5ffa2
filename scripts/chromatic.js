// Sends the catalogue to Chromatic, if there is a project to send it to.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

if (process.env.CHROMATIC_PROJECT_TOKEN?.trim()) {
  const cli = fileURLToPath(new URL('../node_modules/chromatic/dist/bin.cjs', import.meta.url))
  const run = spawnSync(process.execPath, [cli, ...process.argv.slice(2)], { stdio: 'inherit' })
  process.exitCode = run.status ?? 1
} else {
  console.log(
    'Chromatic was not run, because CHROMATIC_PROJECT_TOKEN is not set.\n' +
      '`npm run visual` compares the stories with a git ref, and needs no account.',
  )
}
