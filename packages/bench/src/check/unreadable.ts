const LONGEST_EXCERPT = 60;

/** Output that we do not understand. It says nothing of whether the solver is right. */
export class Unreadable extends Error {}

/** A solver's words for a message. Output is read as Latin-1, which keeps its bytes. */
export function excerpt(text: string): string {
  const start = Buffer.from(text.slice(0, LONGEST_EXCERPT), 'latin1').toString();
  return `'${start}${text.length > LONGEST_EXCERPT ? '…' : ''}'`;
}
