import type { LaunchOptions } from 'playwright'

export function launchOptions(): Promise<LaunchOptions>
