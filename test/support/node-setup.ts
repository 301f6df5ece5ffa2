import { watchErrors } from './errors.js'

watchErrors()
