// Installs the kit into apps outside the checkout, as a user does.
import { execFile } from 'node:child_process'
import { cp, mkdtemp, readFile, writeFile } from 'node:fs/promises'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

const checkout = join(import.meta.dirname, '../..')

/** Runs a program and returns what it printed. A failure's message includes that too. */
export async function run(cwd, program, ...args) {
  // The test runner's own settings would make a build think that it is a test.
  const own = /^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV$|VITEST)/
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)))
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** A new folder with the working tree in `kit/`, as a git repository that has nothing installed. */
export async function workspace() {
  const folder = await mkdtemp(join(tmpdir(), 'tinct-consumer-'))
  const kit = join(folder, 'kit')
  const listed = await run(
    checkout,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of listed
    .split('\0')
    .filter((name) => name && existsSync(join(checkout, name)))) {
    await cp(join(checkout, file), join(kit, file))
  }
  await run(kit, 'git', 'init', '--quiet')
  await run(kit, 'git', 'add', '.')
  await run(
    kit,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '--message=Kit',
  )
  return folder
}

/** Packs the checkout into the workspace, and returns the tarball's path. */
export async function pack(folder) {
  const printed = await run(checkout, 'npm', 'pack', '--silent', '--pack-destination', folder)
  return join(folder, printed.trim().split('\n').at(-1))
}

/** Copies an example out of the workspace's kit, and installs it with the kit from `source`. */
export async function installExample(folder, example, source) {
  const app = await mkdtemp(join(folder, 'app-'))
  await cp(join(folder, 'kit/examples', example), app, { recursive: true })
  const manifest = JSON.parse(await readFile(join(app, 'package.json'), 'utf8'))
  manifest.dependencies['tinct-ui'] = source
  await writeFile(join(app, 'package.json'), JSON.stringify(manifest))
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
  return app
}
