import type { Draft } from 'tinct-ui'

export * from 'tinct-ui/app'
export declare const draft: Draft<{ note: string }>
export declare function signInForm(): HTMLElement
export declare function can(permission: 'order.read'): boolean
export declare function loadOrder(id: number, signal: AbortSignal): Promise<void>
export declare function editor(order: typeof draft): HTMLElement
