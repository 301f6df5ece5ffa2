// Finds the browsers for the tests, the screenshots and the benchmarks.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { chromium } from 'playwright'

const require = createRequire(import.meta.url)

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name)))
}

/** The file that an environment variable names, or else the first of some that exists. */
function findProgram(variable, candidates) {
  const given = process.env[variable]
  if (given && !existsSync(given)) throw new Error(`${variable} names no file: ${given}`)
  return given || candidates.find((path) => existsSync(path))
}

/** The build that ships inside an npm package, with the libraries and the font that it needs. */
async function packagedChromium() {
  // It unpacks those only where it takes itself to be on a bare server, which it decides on import.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x'
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}

function downloadedChromium() {
  const cli = join(dirname(require.resolve('playwright/package.json')), 'cli.js')
  execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' })
  return chromium.executablePath()
}

async function chromiumPath() {
  const found = findProgram('CHROME_PATH', [
    // The same engine with no window around it, which opens a page with a third of the work.
    ...onPath('chromium-headless-shell'),
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ])
  if (found) return found
  try {
    const hasPackagedBuild = process.platform === 'linux' && process.arch === 'x64'
    return hasPackagedBuild ? await packagedChromium() : downloadedChromium()
  } catch (cause) {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH.', { cause })
  }
}

function firefoxPath() {
  const found = findProgram('FIREFOX_PATH', [
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(process.env.PROGRAMFILES ?? '', 'Mozilla Firefox/firefox.exe'),
  ])
  if (found) return found
  throw new Error('No Firefox found. Install it (firefox-esr on Debian), or set FIREFOX_PATH.')
}

/** Options for Playwright's `launch`, for `'chromium'` or `'firefox'`. */
export async function launchOptions(engine = 'chromium') {
  if (engine === 'firefox') {
    return {
      channel: 'moz-firefox',
      executablePath: firefoxPath(),
      // Lets the tests set forced colours, drive an input method and collect garbage.
      args: ['--remote-allow-system-access'],
      firefoxUserPrefs: {
        // Without a screen it takes itself to have no mouse. 6 is a fine pointer that can hover.
        'ui.primaryPointerCapabilities': 6,
        'ui.allPointerCapabilities': 6,
        // Quick find, which a slash in a read-only field opens, and this panel would take the focus.
        'accessibility.typeaheadfind.manual': false,
        'browser.download.alwaysOpenPanel': false,
        'browser.download.panel.shown': true,
      },
    }
  }
  return {
    executablePath: await chromiumPath(),
    // Real scrollbars take up room, and layouts have to cope with that.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  }
}
