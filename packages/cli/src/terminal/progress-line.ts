/** One line on standard error that says how a long run is doing. Only a terminal gets it. */
import { isErrorTerminal, writeError } from './streams';

const SILENT_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 200;
const ERASE_LINE = '\r\x1b[K';
const FALLBACK_COLUMNS = 80;

export class ProgressLine {
  private nextDraw = SILENT_MILLISECONDS;
  private isOnScreen = false;
  private isEnabled: boolean | undefined;

  constructor(
    isWanted: boolean,
    private readonly columns: number | undefined,
  ) {
    if (!isWanted) this.isEnabled = false;
  }

  isDue(): boolean {
    if (performance.now() < this.nextDraw) return false;
    this.isEnabled ??= isErrorTerminal();
    return this.isEnabled;
  }

  draw(parts: readonly string[]): void {
    const now = performance.now();
    this.nextDraw = now + REDRAW_MILLISECONDS;
    const text = [`${(now / 1000).toFixed(1)} s`, ...parts].join(' | ');
    writeError(ERASE_LINE + text.slice(0, (this.columns || process.stderr.columns || FALLBACK_COLUMNS) - 1));
    this.isOnScreen = true;
  }

  /** Call this before anything else is written to the terminal. */
  erase(): void {
    if (this.isOnScreen) writeError(ERASE_LINE);
    this.isOnScreen = false;
  }
}
