/** The page that routing.md loads lazily. */
export default (): string => 'About'
