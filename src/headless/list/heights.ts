import { countWhile } from '../../core/bisect.js'

const BLOCK_SIZE = 256

interface Block {
  /** By how much each row differs from the usual height. */
  readonly extras: Float32Array
  sum: number
}

/** Where the rows of a long list lie. A row that has not been measured has the usual height. */
export class Heights {
  readonly usual: number
  /** Only blocks with a row of another height exist. */
  readonly #blocks = new Map<number, Block>()

  constructor(usual: number) {
    this.usual = usual
  }

  /** Records a row's height, and returns by how much it has grown. */
  set(row: number, height: number): number {
    const number = Math.floor(row / BLOCK_SIZE)
    let block = this.#blocks.get(number)
    const growth = height - this.usual - (block?.extras[row % BLOCK_SIZE] ?? 0)
    if (Math.abs(growth) < 0.01) return 0
    if (!block) this.#blocks.set(number, (block = { extras: new Float32Array(BLOCK_SIZE), sum: 0 }))
    block.extras[row % BLOCK_SIZE] = height - this.usual
    block.sum += growth
    return growth
  }

  /** The height of all rows before one. */
  topOf(row: number): number {
    const own = Math.floor(row / BLOCK_SIZE)
    let top = row * this.usual
    for (const [number, { sum }] of this.#blocks) if (number < own) top += sum
    for (const extra of this.#blocks.get(own)?.extras.subarray(0, row % BLOCK_SIZE) ?? [])
      top += extra
    return top
  }

  /** The row at a distance from the top, in a list of `count` rows. */
  rowAt(distance: number, count: number): number {
    return countWhile(count - 1, (row) => this.topOf(row + 1) <= distance)
  }
}
