/** What the native parsers read and ours would not. */

/** Native flags, by their shortest start, where an option of ours starts the same way. */
const SHADOWED_FLAGS = Object.entries({
  pro: 'project',
  'restart-': 'restart-on-model',
  se: 'seed',
  so: 'solve-limit',
  w: 'warn',
});

function unabbreviated(word: string): string {
  return word.replace(/^--([^=]+)/, (whole, name: string) => {
    const shadowed = SHADOWED_FLAGS.find(([start, flag]) => name.startsWith(start) && flag.startsWith(name));
    return shadowed ? `--${shadowed[1]}` : whole;
  });
}

/** Programs rely on `-n 0` as one word. -1 answers are the default. */
export function nativeWords(words: readonly string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const options: string[] = [];
  for (const word of words.slice(0, end)) {
    const joined = unabbreviated(word).replace(/^(-[a-zA-Z]) +(?=\S)/, '$1');
    if (word === '-1' && /^(-n|--models)$/.test(options.at(-1) ?? '')) options.pop();
    else if (!/^(-n|--models=)-1$/.test(joined)) options.push(joined);
  }
  return [...options, ...words.slice(end)];
}
