import { availableParallelism, cpus, totalmem } from 'node:os';
import { counted } from '../collections';

export function totalMegabytes(): number {
  return totalmem() / 2 ** 20;
}

/** Times can be compared only between machines of the same description. */
export function describeMachine(): string {
  const processor = cpus().at(0)?.model.trim() ?? 'unknown processor';
  const memory = `${Math.round(totalMegabytes() / 1024)} GB`;
  const system = `${process.platform} ${process.arch}`;
  return [processor, counted(availableParallelism(), 'core'), memory, system].join(', ');
}
