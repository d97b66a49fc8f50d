const compiled = new Map<string, WebAssembly.Module>();

export function compiledModule(name: string): WebAssembly.Module {
  const module =
    compiled.get(name) ?? new WebAssembly.Module(Buffer.from(EMBEDDED_FILES[`${name}.wasm`], 'base64'));
  compiled.set(name, module);
  return module;
}
