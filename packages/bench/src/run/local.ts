import { fork, type ChildProcess } from 'node:child_process';
import { bundlePath } from '@regatta/base';
import type { Result } from '../result';
import type { Executor } from './executor';
import { totalMegabytes } from './machine';
import { blankResult } from './measure';
import type { Task } from './task';

/** Runs tasks on this machine, as many at once as fit into `cores` and into its memory. */
export function localExecutor(cores: number): Executor {
  return async (tasks, { store, abort, warn }) => {
    const widest = tasks.reduce((most, { threads }) => Math.max(most, threads), 0);
    if (widest > cores) warn(`a solver has ${widest} threads but there is room for ${cores}; it runs alone`);
    const slots = Math.max(1, totalMegabytes() / (tasks.at(0)?.memoryLimit ?? 1));

    const workers = new Workers();
    const running = new Set<Promise<void>>();
    let busyCores = 0;
    const fits = (task: Task) => busyCores + task.threads <= cores && running.size + 1 <= slots;
    const stop = () => workers.dismiss();
    abort.addEventListener('abort', stop);
    try {
      for (const task of tasks) {
        while (running.size > 0 && !fits(task)) await Promise.race(running);
        if (abort.aborted) break;
        busyCores += task.threads;
        const run = workers.run(task).then((result) => {
          if (!workers.areDismissed) store.append(result);
          busyCores -= task.threads;
          running.delete(run);
        });
        running.add(run);
      }
      await Promise.all(running);
    } finally {
      abort.removeEventListener('abort', stop);
      workers.dismiss();
    }
  };
}

class Workers {
  areDismissed = false;

  private readonly all = new Set<ChildProcess>();
  private readonly idle: ChildProcess[] = [];

  run(task: Task): Promise<Result> {
    const worker = this.idle.pop() ?? this.start();
    return new Promise((resolve, reject) => {
      const onExit = (code: number | null, signal: string | null) =>
        resolve({ ...blankResult(task), message: `the process that watched it ended (${signal ?? code})` });
      worker.once('exit', onExit).once('error', reject);
      worker.once('message', (result: Result) => {
        worker.off('exit', onExit).off('error', reject);
        this.idle.push(worker);
        resolve(result);
      });
      worker.send(task);
    });
  }

  /** A worker that loses its parent ends its solver, and then itself. */
  dismiss(): void {
    this.areDismissed = true;
    for (const worker of this.all) if (worker.connected) worker.disconnect();
  }

  private start(): ChildProcess {
    // Detached, so that it outlives a signal to our whole process group.
    const worker = fork(bundlePath('bench-worker.cjs'), {
      detached: true,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.all.add(worker);
    return worker;
  }
}
