import { RegattaError, type RunContext } from '@regatta/base';
import type { ClosableSource } from './sources';

export const openFile: (path: string, context: RunContext) => ClosableSource = (path) => {
  throw new RegattaError('input', `cannot read '${path}': a browser has no files`);
};

export const openStandardInput = (context: RunContext): ClosableSource => openFile('-', context);

export function prepareStandardInput(): void {}
