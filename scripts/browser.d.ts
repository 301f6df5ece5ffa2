import type { LaunchOptions } from 'playwright'

export type Engine = 'chromium' | 'firefox'

export function launchOptions(engine?: Engine): Promise<LaunchOptions>
