import { UNLIMITED, type RunContext } from '@regatta/base';
import { inputOf, readAll, type Input } from '@regatta/input';
import { platform } from '../platform';
import type { InputSpec } from '../run/job';

export interface SourceText {
  readonly name: string;
  readonly bytes: Buffer;
}

export function open(spec: InputSpec, context: RunContext): Input {
  return typeof spec === 'string'
    ? platform.openFile(spec, context)
    : inputOf(spec.name, spec.content, context);
}

/** Closes `input` once `read` is done with it. */
export function consume<T>(input: Input, read: (input: Input) => T): T {
  try {
    return read(input);
  } finally {
    input.close();
  }
}

export function textOf(input: Input): SourceText {
  return { name: input.name, bytes: readAll(input) };
}

export function readWhole(spec: InputSpec, context: RunContext): SourceText {
  return consume(open(spec, context), textOf);
}

/** A small file of settings, in whatever encoding it was saved. */
export function readText(path: string): string {
  return readWhole(path, UNLIMITED).bytes.toString();
}
