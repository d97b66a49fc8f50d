import { readFileSync } from 'node:fs';
import { binaryPath } from './binary-path';

const compiled = new Map<string, WebAssembly.Module>();

/** One of the modules that the build makes. Threads that are handed it share its machine code. */
export function compiledModule(name: string): WebAssembly.Module {
  const module = compiled.get(name) ?? new WebAssembly.Module(readFileSync(binaryPath(name)));
  compiled.set(name, module);
  return module;
}
