/**
 * Stands in for the global `performance` in the command line, where loading that would take a millisecond.
 * Both count from the start of the process, on every thread.
 */
export const performance = { now: (): number => 1000 * process.uptime() };
