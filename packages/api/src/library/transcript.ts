/**
 * What has passed on a line. One lane that runs no script does the same whenever it is told the same, so another
 * thread can be brought to the very same state, learnt clauses and all, without troubling the caller again.
 */
import { CONFIGURATION_NAMES } from '@regatta/portfolio';
import { RegattaError } from '@regatta/base';
import type { Message, Notice, Setup } from './protocol';

/** Whether no timing and no file has a say in the work. */
export function isRepeatable({ settings, allowsIncludes }: Setup): boolean {
  const { threads = '1', configuration = 'auto', noScripts } = settings;
  const readsFiles = allowsIncludes || CONFIGURATION_NAMES.parse(configuration.toLowerCase()) === undefined;
  return threads === '1' && noScripts === 'yes' && !readsFiles;
}

/** Enough to tell that a thread has strayed. */
function fingerprintOf(notice: Notice): string {
  if (notice.type === 'answers') return `${notice.batch.symbols.join()} ${notice.batch.newTexts.join()}`;
  return notice.type === 'call' ? JSON.stringify(notice) : notice.type;
}

export class Transcript {
  /** Messages, and the fingerprints of notices. */
  private readonly entries: (Message | string)[] = [];
  /** How many of them the present thread has been through. */
  private passed = 0;
  private latestRequest = 0;

  get isCaughtUp(): boolean {
    return this.passed === this.entries.length;
  }

  /** Whether the thread has yet to hear of the latest request. */
  get isInThePast(): boolean {
    return this.passed < this.latestRequest;
  }

  /** For a new thread. */
  rewind(): void {
    this.passed = 0;
  }

  addMessage(message: Message): void {
    if (message.type === 'request') this.latestRequest = this.entries.length;
    this.entries.push(message);
  }

  /** As if it had never been made. */
  dropLatestRequest(): void {
    this.entries.length = this.latestRequest;
    this.passed = Math.min(this.passed, this.latestRequest);
  }

  /** For a line that keeps its thread to the end. */
  forgetPassed(): void {
    this.entries.splice(0, this.passed);
    this.latestRequest = this.passed = 0;
  }

  /** What the thread is to be told next. A request that has ended did so within its limits, and now has none. */
  *dueMessages(): Generator<Message> {
    for (let entry; typeof (entry = this.entries[this.passed]) === 'object';) {
      const isPast = this.passed++ < this.latestRequest;
      yield isPast && entry.type === 'request'
        ? { ...entry, request: { ...entry.request, limits: {} } }
        : entry;
    }
  }

  addNotice(notice: Notice): void {
    this.passed = this.entries.push(fingerprintOf(notice));
  }

  /** For a notice that comes before the thread has caught up. */
  passOver(notice: Notice): void {
    if (this.entries[this.passed++] !== fingerprintOf(notice))
      throw new RegattaError(
        'internal',
        'a call that had given its thread back went another way on the next',
      );
  }
}
