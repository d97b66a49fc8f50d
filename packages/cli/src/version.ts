import { version } from '../../../package.json';

export const VERSION_LINE = `regatta version ${version}`;
