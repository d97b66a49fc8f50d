/** Which native tool each stand-in answers as. */
import type { StandIn } from '@regatta/api';
import { VERSION_LINE } from '../version';

export type NativeName = 'clingo' | 'gringo' | 'clasp';

const VERSIONS: Record<NativeName, string> = { clingo: '5.8.2', gringo: '5.8.2', clasp: '3.4.1' };

export const NATIVE_NAMES: Record<StandIn, NativeName> = {
  clingo5: 'clingo',
  gringo5: 'gringo',
  clasp3: 'clasp',
};

export const bannerOf = (name: NativeName): string => `${name} version ${VERSIONS[name]}`;

/** Programs take the version from the first line. */
export function versionText(standIn: StandIn): string {
  const name = NATIVE_NAMES[standIn];
  return `${bannerOf(name)}\nThis is Regatta (${VERSION_LINE}), standing in for ${name} ${VERSIONS[name]}.\n`;
}
