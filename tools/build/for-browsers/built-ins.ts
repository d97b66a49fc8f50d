/** What the platform-neutral code imports from `node:buffer`, `node:path` and `node:util`. */

export function isAscii(bytes: Uint8Array): boolean {
  for (let index = 0; index < bytes.length; index++) if (bytes[index] >= 0x80) return false;
  return true;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

// There are no folders, so a path is only a name.
export const isAbsolute = (): boolean => true;
export const resolve = (path: string): string => path;
export const dirname = (): string => '';
export const join = (_folder: string, path: string): string => path;

const LONGEST_INSPECTION = 80;

export function inspect(value: unknown): string {
  const text = typeof value === 'string' ? `'${value}'` : describe(value);
  return text.length > LONGEST_INSPECTION ? `${text.slice(0, LONGEST_INSPECTION)}...` : text;
}

function describe(value: unknown): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? `${value}n` : String(value);
  const kind = Object.prototype.toString.call(value);
  try {
    return Array.isArray(value) || kind === '[object Object]' ? JSON.stringify(value) : kind;
  } catch {
    return kind;
  }
}
