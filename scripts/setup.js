// Installs a folder's packages if they are missing or its lock file has changed.
// Usage: node scripts/setup.js [folder]
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const folder = resolve(process.argv[2] ?? '.')

function packagesOf(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {}
}

const wanted = packagesOf(join(folder, 'package-lock.json'))
const installed = packagesOf(join(folder, 'node_modules', '.package-lock.json'))
const isMissing = ([path, { version, optional }]) =>
  path.startsWith('node_modules') && !optional && installed[path]?.version !== version

if (Object.entries(wanted).some(isMissing)) {
  execSync('npm ci --include=dev', { cwd: folder, stdio: 'inherit' })
}
