import { docsParameters } from './page.js'

export default { parameters: { docs: docsParameters } }
