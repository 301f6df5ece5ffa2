// Packs the kit, and checks the tarball as its users meet it.
import { execFileSync, execSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { entryPoints } from './api-package.js'

const checkout = join(import.meta.dirname, '..')
const folder = mkdtempSync(join(tmpdir(), 'tinct-package-'))
const shell = (command) => execSync(command, { cwd: checkout, stdio: 'inherit' })

/** Installs the tarball in a user's package, beside only what the kit says that it needs. */
function install(tarball, user) {
  const modules = join(user, 'node_modules')
  cpSync(join(checkout, 'test/api/library'), user, { recursive: true })
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    symlinkSync(join(checkout, 'node_modules', name), join(modules, name), 'junction')
  }
  execFileSync('tar', ['-xzf', tarball], { cwd: modules })
  renameSync(join(modules, 'package'), join(modules, manifest.name))
}

function checksOf(tarball, user) {
  const entries = entryPoints(checkout, manifest)
  // Left to itself, are-the-types-wrong skips the entry points of a pattern.
  const subpaths = entries.map(({ subpath }) => subpath).join(' ')
  const names = entries.map(({ name }) => name).join(' ')
  return {
    publint: `publint run "${tarball}" --strict`,
    'are-the-types-wrong': `attw "${tarball}" --profile esm-only --entrypoints ${subpaths}`,
    'Declarations of a package on top of the kit': `tsc --project "${user}"`,
    'Importing does nothing': `node "${join(user, 'import-all.js')}" ${names}`,
    knip: 'knip --no-progress',
  }
}

try {
  // Packing builds first.
  shell(`npm pack --silent --pack-destination "${folder}"`)
  const tarball = join(folder, readdirSync(folder)[0])
  const user = join(folder, 'user')
  install(tarball, user)

  const failed = []
  for (const [name, command] of Object.entries(checksOf(tarball, user))) {
    console.log(`\n${name}`)
    try {
      shell(command)
    } catch {
      failed.push(name)
    }
  }
  console.log(failed.length > 0 ? `\nFailed: ${failed.join('; ')}.` : '\nThe package is sound.')
  if (failed.length > 0) process.exitCode = 1
} finally {
  rmSync(folder, { recursive: true })
}
