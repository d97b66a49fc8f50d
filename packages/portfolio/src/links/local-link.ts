/** The first lane lives on the calling thread, so that a small problem or a single lane needs no worker. */
import type { ProofLog } from '@regatta/ir';
import type { LaneSetup, Order, Report } from '../protocol';
import { LaneDriver, type LaneMaker, type Postbox } from '../lane-driver';
import type { Link } from './link';

export class LocalLink implements Link {
  fault: Link['fault'];
  private readonly driver: LaneDriver;
  private isListening = false;

  /** Reports go straight to `listener`. What that throws is not the lane's fault, and is passed on. */
  constructor(setup: LaneSetup, makeLane: LaneMaker, listener: (report: Report) => void, proof?: ProofLog) {
    const postbox: Postbox = {
      isImmediate: true,
      post: (report) => {
        this.isListening = true;
        listener(report);
        this.isListening = false;
      },
    };
    this.driver = new LaneDriver(setup, makeLane, postbox, proof);
  }

  send(order: Order): void {
    this.guard(() => this.driver.obey(order));
  }

  receive(): undefined {
    return undefined;
  }

  /** Searches one slice. Returns whether there was anything to do. */
  work(): boolean {
    if (this.fault || !this.driver.isSearching) return false;
    this.guard(() => this.driver.searchFreely());
    return true;
  }

  endSlice(): void {
    this.driver.endSlice();
  }

  snapshot(): Int32Array | undefined {
    return this.guard(() => this.driver.snapshot());
  }

  isPlainlyExhausted(): boolean {
    return this.guard(() => this.driver.isPlainlyExhausted()) ?? false;
  }

  private guard<T>(action: () => T): T | undefined {
    if (this.fault) return undefined;
    const wasListening = this.isListening;
    this.isListening = false;
    try {
      return action();
    } catch (error) {
      if (this.isListening) throw error;
      this.fault = { error };
      return undefined;
    } finally {
      this.isListening = wasListening;
    }
  }
}
