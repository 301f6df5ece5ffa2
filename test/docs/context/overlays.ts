import type { Draft, Store } from 'tinct-ui'

export { Archive } from 'lucide'
export declare const editing: Store<boolean>
export declare const offline: Store<boolean>
export declare const draft: Draft<{ name: string }>
export declare function actions(close: () => void): HTMLElement
export declare function editor(): HTMLElement
export declare function sizePicker(close: (size: number) => void): HTMLElement
export declare function shareForm(close: () => void): HTMLElement
export declare function banner(): HTMLElement
export declare function undo(): void
export declare function upload(): Promise<void>
