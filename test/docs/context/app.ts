import type { Store } from 'tinct-ui'
import type { Authentication } from 'tinct-ui/data'

export * from 'tinct-ui/app'
export interface User {
  id: string
  roles: string[]
}
export interface Post {
  author: string
}

export declare const fakeFeed: EventSource
export declare const auth: Authentication<User>
export declare const post: Store<Post>
export declare const stored: Post
export declare const request: { user: User | undefined }
export declare const response: { sendStatus(status: number): void }
export declare function news(feed: EventSource): HTMLElement
export declare function newsPage(): HTMLElement
export declare function posts(): HTMLElement
export declare function app(): HTMLElement
