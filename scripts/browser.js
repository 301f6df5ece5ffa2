// Finds a Chromium for the tests, the screenshots and the benchmarks, or gets one.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { chromium } from 'playwright'

const require = createRequire(import.meta.url)

function installedBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
  const folders = (process.env.PATH ?? '').split(delimiter)
  return [
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ].find((path) => existsSync(path))
}

/** The build that ships inside an npm package, with the libraries and the font that it needs. */
async function packagedBrowser() {
  // It unpacks those only where it takes itself to be on a bare server, which it decides on import.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x'
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}

function downloadedBrowser() {
  const cli = join(dirname(require.resolve('playwright/package.json')), 'cli.js')
  execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' })
  return chromium.executablePath()
}

async function browserPath() {
  const given = process.env.CHROME_PATH
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH names no file: ${given}`)
  const found = given || installedBrowser()
  if (found) return found
  try {
    const hasPackagedBuild = process.platform === 'linux' && process.arch === 'x64'
    return hasPackagedBuild ? await packagedBrowser() : downloadedBrowser()
  } catch (cause) {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH.', { cause })
  }
}

/** Options for Playwright's `chromium.launch`. */
export async function launchOptions() {
  return {
    executablePath: await browserPath(),
    // Real scrollbars take up room, and layouts have to cope with that.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  }
}
