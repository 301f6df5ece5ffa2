import * as kit from 'tinct-ui'
import * as app from 'tinct-ui/app'
import * as data from 'tinct-ui/data'
import * as headless from 'tinct-ui/headless'
import * as map from 'tinct-ui/map'
import * as richText from 'tinct-ui/rich-text'
import * as tokens from 'tinct-ui/tokens'
import { takeErrors } from '../support/errors.js'

/** The entry points that export functions. */
const entryPoints = { kit, app, data, headless, map, richText, tokens }

/** `[entry point, name, function]` for each exported function that is no class. */
export const exportedFunctions = Object.entries(entryPoints).flatMap(([entry, exports]) =>
  Object.entries(exports)
    .filter(([name, value]) => typeof value === 'function' && /^[a-z]/.test(name))
    .map(([name, value]) => [entry, name, value]),
)

/** The message of what a call throws, rejects with at once or reports. It is `''` if none. */
export async function faultOf(call) {
  const scope = kit.createScope()
  try {
    await Promise.race([scope.run(call), Promise.resolve().then().then()])
    return takeErrors()[0]?.message ?? ''
  } catch (error) {
    return error.message
  } finally {
    scope.dispose()
  }
}
