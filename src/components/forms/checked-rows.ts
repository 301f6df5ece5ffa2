/** A number of lines, with an error if it is under 1. `what` is such as "minRows of a textArea". */
export function checkedRows(what: string, rows: number | undefined): number | undefined {
  if (rows === undefined || rows >= 1) return rows
  throw new RangeError(`The ${what} must be 1 or more, not ${rows}.`)
}
