import { pauseStyles, resumeStyles } from './paused-styles.js'

const POLICY_NAME = 'tinct-rich-text'

interface Policy {
  createHTML(html: string): string
}

interface TrustedTypes {
  readonly defaultPolicy: Policy | null
  createPolicy(name: string, rules: Policy): Policy
}

let policy: Policy | undefined

/** It may pass all markup, as its results go only to a document in which nothing runs or loads. */
function createPolicy(): Policy {
  const asItIs: Policy = { createHTML: (html) => html }
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes }
  if (!trustedTypes || trustedTypes.defaultPolicy) return asItIs
  try {
    return trustedTypes.createPolicy(POLICY_NAME, asItIs)
  } catch {
    return asItIs // A page can limit the names of policies and still take strings.
  }
}

function parse(html: string): Document {
  policy ??= createPolicy()
  try {
    return new DOMParser().parseFromString(policy.createHTML(html), 'text/html')
  } catch (cause) {
    throw new Error(
      `Rich text cannot read HTML. Add ${POLICY_NAME} to the page's trusted-types directive, ` +
        "with 'allow-duplicates' if the page has two copies of the kit.",
      { cause },
    )
  }
}

/** Reads markup in a document of its own, where no script runs and nothing is requested. */
export function inertBody(html: string): HTMLElement {
  if (typeof DOMParser === 'undefined') {
    throw new Error('Rich text needs a DOM to read HTML. On a server, use a sanitiser made for it.')
  }
  const { body } = parse(`<body>${pauseStyles(html)}`)
  resumeStyles(body)
  return body
}
