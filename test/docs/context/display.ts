import type { AvatarProps, Store, Tracker } from 'tinct-ui'

export declare const isExpiring: Store<boolean>
export declare const team: Store<{ picture: string }>
export declare const teams: AvatarProps[]
export declare const inviteLink: string
export declare const saving: Tracker
export declare function save(): Promise<void>
export declare function dismiss(): void
export declare function cards(): HTMLElement[]
