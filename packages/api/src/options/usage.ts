import type { Option } from '@regatta/base';

/** How help and the manual present an option: what follows its name, and what it does. */
export function usageOf({ type, implicit, help, default: preset }: Option<unknown>): {
  value: string;
  description: string;
} {
  if (type.syntax === undefined) return { value: '', description: help };
  return {
    value: implicit === undefined ? `=${type.syntax}` : `[=${type.syntax}]`,
    description: preset === undefined ? help : `${help} (default: ${preset})`,
  };
}
