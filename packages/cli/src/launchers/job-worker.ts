/** The entry point of the thread that takes over a longer job. */
import { workerData } from 'node:worker_threads';
import { cli } from './load-cli';

cli.runHandedOver(workerData);
