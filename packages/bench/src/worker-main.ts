/** The entry point of `dist/bench-worker.cjs`. Slurm starts it with a batch file, and a local run without. */
import { serveTasks } from './run/worker';
import { runArrayTask } from './slurm/array-task';

const batchFile = process.argv.at(2);
if (batchFile) void runArrayTask(batchFile, Number(process.env.SLURM_ARRAY_TASK_ID));
else serveTasks();
