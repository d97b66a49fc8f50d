const urls = new Map<string, string>();

/** A worker's script is carried as text, so that no bundler has a file to find and no server one to serve. */
export function bundlePath(name: string): string {
  const url =
    urls.get(name) ?? URL.createObjectURL(new Blob([EMBEDDED_FILES[name]], { type: 'text/javascript' }));
  urls.set(name, url);
  return url;
}
