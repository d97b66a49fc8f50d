import type { ExternalFunctions, TermValue } from '@regatta/grounder';

type Values = ReturnType<ExternalFunctions['call']>;

const keyOf = (name: string, args: readonly TermValue[]): string => name + JSON.stringify(args);

/** What functions gave, so that a second grounding is of the same program even if they count or draw lots. */
export class CallRecord {
  private readonly calls = new Map<string, { results: Values[]; replayed: number }>();

  constructor(private readonly functions: ExternalFunctions) {}

  readonly recording: ExternalFunctions = {
    call: (name, args) => {
      const key = keyOf(name, args);
      const values = this.functions.call(name, args);
      if (!this.calls.get(key)?.results.push(values)) this.calls.set(key, { results: [values], replayed: 0 });
      return values;
    },
  };

  readonly replaying: ExternalFunctions = {
    call: (name, args) => {
      const known = this.calls.get(keyOf(name, args));
      if (!known) return this.functions.call(name, args);
      return known.results[Math.min(known.replayed++, known.results.length - 1)];
    },
  };
}
