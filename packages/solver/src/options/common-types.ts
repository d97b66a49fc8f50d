/** What the tables of several topics are written with. */
import { converted, either, integer, named, yesOrNo, type Option } from '@regatta/base';

/** A technique that the search mode turns on or off, unless the user does. */
export function technique(help: string) {
  return { type: yesOrNo, implicit: 'yes', help } satisfies Option<boolean>;
}

/** A number, where `no` stands for 0. */
export function integerOrNo(most?: number) {
  return either('N', integer(0, most), named({ no: 0 }));
}

/** A number, or one of clasp's words for the largest. */
export const count = either('N', named({ '-1': Infinity, umax: Infinity }), integer());

/** The same, where 0 means no limit too. */
export const limit = converted(count, (value) => value || Infinity);
