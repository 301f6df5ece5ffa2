import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

test('keys of messages and values of lenses are typed', { timeout: 180_000 }, () => {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] }
  const program = ts.createProgram([join(import.meta.dirname, 'typings.ts')], options)
  const errors = program.getSemanticDiagnostics(
    program.getSourceFile(program.getRootFileNames()[0]),
  )
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([])
})
