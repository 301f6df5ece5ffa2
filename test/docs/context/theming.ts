export declare function sidebar(): HTMLElement
