import { answers, explain, RegattaError, type Answer, type Reason, type SolveOptions } from 'regatta';

/** Earlier ones make room, so that an endless enumeration does not fill the page. */
const MOST_ANSWERS_SHOWN = 200;

const element = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;
const program = element<HTMLTextAreaElement>('program');
const [runButton, stopButton] = ['run', 'stop'].map(element<HTMLButtonElement>);
const [models, lanes] = ['models', 'lanes'].map(element<HTMLInputElement>);
const [lines, status, messages, list] = ['lines', 'status', 'messages', 'answers'].map(element);

function numberLines(marked: readonly (number | undefined)[] = []): void {
  lines.replaceChildren();
  for (const index of program.value.split('\n').keys()) {
    const className = marked.includes(index + 1) ? 'marked' : '';
    lines.append(Object.assign(document.createElement('div'), { textContent: index + 1, className }));
  }
  lines.scrollTop = program.scrollTop;
}

function showAnswer({ atoms, cost }: Answer, value: number): void {
  const textContent = (atoms.join(' ') || '(no atoms)') + (cost ? ` (cost ${cost.join(' ')})` : '');
  list.append(Object.assign(document.createElement('li'), { textContent, value }));
  if (list.children.length > MOST_ANSWERS_SHOWN) list.firstElementChild?.remove();
}

function showReasons(reasons: readonly Reason[]): void {
  if (reasons.length === 0) return;
  const places = new Set(reasons.map(({ location, text }) => `line ${location?.line}: ${text}\n`));
  messages.append(`These cannot hold together:\n${[...places].join('')}`);
  numberLines(reasons.map(({ location }) => location?.line));
}

async function search(text: string, options: SolveOptions): Promise<void> {
  const found = answers(text, { ...options, onMessage: (message) => messages.append(`${message}\n`) });
  for (let count = 1; ; count++) {
    const next = await found.next();
    if (next.done) {
      const { status: verdict, stats } = next.value;
      status.textContent = `${verdict}: ${count - 1} found in ${stats.seconds.toFixed(2)} s`;
      if (verdict === 'UNSATISFIABLE') showReasons((await explain(text, options)).reasons);
      return;
    }
    showAnswer(next.value, count);
    status.textContent = `Running: ${count} found`;
  }
}

async function run(): Promise<void> {
  const stopper = new AbortController();
  const { signal } = stopper;
  stopButton.onclick = () => stopper.abort();
  [runButton.disabled, stopButton.disabled] = [true, false];
  status.textContent = 'Running';
  for (const output of [messages, list]) output.replaceChildren();
  numberLines();
  try {
    await search(program.value, { models: Number(models.value), threads: Number(lanes.value), signal });
  } catch (error) {
    status.textContent = signal.aborted ? 'Stopped' : 'Error';
    if (!signal.aborted) messages.append(error instanceof Error ? error.message : String(error));
    if (error instanceof RegattaError) numberLines([error.location?.line]);
  } finally {
    [runButton.disabled, stopButton.disabled] = [false, true];
  }
}

runButton.onclick = run;
program.oninput = () => numberLines();
program.onscroll = () => (lines.scrollTop = program.scrollTop);
program.onkeydown = ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) runButton.click();
};
lanes.disabled = !crossOriginIsolated;
if (lanes.disabled) lanes.title = 'Several lanes need a cross-origin isolated page';
numberLines();
