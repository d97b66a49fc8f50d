/** Drives one lane, on whichever thread it lives: obeys orders, searches in slices, and reports. */
import type { ProofLog } from '@regatta/ir';
import { compareCosts, type Lane, type LaneHooks } from '@regatta/solver';
import { Exchange, NOTHING_WRITTEN, type Mark } from './exchange/exchange';
import { LaneProof } from './proof/lane-proof';
import type { Found, LaneSetup, Order, Report, WorkId, Tally } from './protocol';

export const SLICE_TICKS = 100_000;
export const SLICES_PER_ROUND = 10;
const SLICES_PER_TALLY = 100;
/** Asking a lane for its ticks is too dear to do after every model. */
const MODELS_PER_TICK_CHECK = 16;
const MOST_BATCH_BYTES = 1 << 20;

export type LaneMaker = (hooks: LaneHooks) => Lane;

export interface Postbox {
  /** Whether reports are dealt with during `post`, so that models need no copy and no batching. */
  readonly isImmediate: boolean;
  post(report: Report): void;
}

export class LaneDriver {
  private readonly lane: Lane;
  private exchange: Exchange | undefined;
  private exported = 0;
  private imported = 0;
  private slices = 0;

  private workId: WorkId | undefined;
  private wantsModels = false;
  private isEnumerating = false;
  private hasAssumptions = false;
  private restsAfterModel = false;
  private hasFoundModel = false;
  private isAtModel = false;
  private owesPart = false;
  private isSliceOver = false;
  private reportedLowerBound: readonly number[] | undefined;
  private batch: Found[] = [];
  private batchBytes = 0;

  constructor(
    private readonly setup: LaneSetup,
    makeLane: LaneMaker,
    private readonly postbox: Postbox,
    jointProof?: ProofLog,
  ) {
    const proof = jointProof && new LaneProof(jointProof);
    this.lane = makeLane({
      proof,
      onLearnt: (literals, start, end, glue) => {
        if (!this.exchange?.offer(literals, start, end, glue)) return;
        this.exported++;
        proof?.disown(literals, start, end);
      },
    });
  }

  /** Whether `searchFreely` has something to do. */
  get isSearching(): boolean {
    return this.workId !== undefined && !this.setup.isDeterministic;
  }

  obey(order: Order): void {
    const { lane } = this;
    switch (order.type) {
      case 'load':
      case 'replace':
        this.startWork(undefined, false);
        // What the lane still tells meanwhile is about the old problem, and may name variables that the new one lacks.
        lane[order.type](order.problem);
        this.exchange = order.exchange && new Exchange(order.exchange, this.setup.index, this.importClause);
        return;
      case 'forget':
        return lane.forget(order);
      case 'begin':
        this.wantsModels = order.wantsModels;
        this.isEnumerating = order.task.goal === 'enumerate';
        this.hasAssumptions = order.task.assumptions !== undefined;
        this.reportedLowerBound = undefined;
        this.isAtModel = false;
        return lane.begin(order.task);
      case 'search':
        return this.startWork(order.workId, order.restsAfterModel);
      case 'adopt':
        lane.adopt(order.path);
        return this.startWork(order.workId, false);
      case 'rest':
        return this.startWork(undefined, false);
      case 'split':
        this.owesPart = true;
        return;
      case 'upperBound':
        return lane.boundCosts(order.costs, order.inclusive, order.model);
      case 'lowerBound':
        return lane.raiseLowerBound(order.costs);
      case 'settle':
        return order.shown.forEach((index) => lane.settleShown(index));
      case 'round':
        return this.playRound(order.marks);
      case 'tally':
        return this.postbox.post({ type: 'tally', tally: this.tally(), wasAsked: true });
    }
  }

  searchFreely(): void {
    this.exchange?.importNews();
    this.searchSlice();
  }

  /** For the listener of an immediate postbox: the model that it hears of is the last of this slice. */
  endSlice(): void {
    this.isSliceOver = true;
  }

  snapshot(): Int32Array {
    return this.lane.snapshot();
  }

  /**
   * After an answer: whether it is plain, with no search, that there is no other. A lane that has the whole space and
   * was not the first to find the answer has a slice to do so.
   */
  isPlainlyExhausted(): boolean {
    if (!this.isAtModel && this.lane.run(SLICE_TICKS) !== 'model') return false;
    return this.lane.run(1) === 'exhausted';
  }

  private startWork(workId: WorkId | undefined, restsAfterModel: boolean): void {
    this.workId = workId;
    this.restsAfterModel = restsAfterModel;
    this.hasFoundModel = false;
    this.owesPart = false;
  }

  private playRound(marks: readonly Mark[]): void {
    this.exchange?.importNews(marks);
    for (let slice = 0; slice < SLICES_PER_ROUND; slice++) this.searchSlice();
    this.postbox.post({ type: 'roundOver', mark: this.exchange?.mark() ?? NOTHING_WRITTEN });
  }

  private searchSlice(): void {
    const { workId } = this;
    if (workId === undefined) return;
    this.exchange?.grantSlice();
    const ending = this.search(workId);
    this.postBatch(workId);
    if (this.workId !== workId) return;
    if (ending === undefined) this.postNews(workId);
    else {
      this.workId = undefined;
      const hasCore = ending === 'exhausted' && this.hasAssumptions && !this.hasFoundModel;
      this.postbox.post({ type: ending, workId, ...(hasCore && { core: this.lane.core() }) });
    }
  }

  /** Returns how the work ended, if it did. */
  private search(workId: WorkId): 'exhausted' | 'searchLimit' | undefined {
    const lastTick = this.lane.ticks() + SLICE_TICKS;
    this.isSliceOver = false;
    for (let models = 1; this.workId === workId && this.batchBytes < MOST_BATCH_BYTES; models++) {
      const outcome = this.lane.run(SLICE_TICKS);
      this.isAtModel = outcome === 'model';
      if (outcome === 'paused') break;
      if (outcome !== 'model') return outcome === 'limit' ? 'searchLimit' : outcome;
      this.takeModel(workId);
      if (this.isSliceOver) break;
      if (models % MODELS_PER_TICK_CHECK === 0 && this.lane.ticks() >= lastTick) break;
    }
    return undefined;
  }

  private takeModel(workId: WorkId): void {
    const { isImmediate } = this.postbox;
    const costs = this.lane.costs();
    const model = this.wantsModels ? this.lane.model() : undefined;
    this.batch.push({ model: isImmediate ? model : model?.slice(), costs });
    this.batchBytes += 64 + (model?.length ?? 0);
    if (this.restsAfterModel) this.workId = undefined;
    // What the lane learns next may rest on this model, so the referee must have it before any other lane does.
    // Within a part only the first matters: it tells the referee that no other lane can start that part afresh.
    const isUrgent = !this.isEnumerating || !this.hasFoundModel;
    this.hasFoundModel = true;
    if (isImmediate || isUrgent) this.postBatch(workId);
  }

  private postBatch(workId: WorkId): void {
    const found = this.batch;
    if (found.length === 0) return;
    this.batch = [];
    this.batchBytes = 0;
    this.postbox.post({ type: 'models', workId, found });
  }

  private postNews(workId: WorkId): void {
    const path = this.owesPart ? this.lane.split() : undefined;
    if (path) {
      this.owesPart = false;
      this.postbox.post({ type: 'part', workId, path });
    }
    const costs = this.lane.lowerBound();
    if (costs && (!this.reportedLowerBound || compareCosts(costs, this.reportedLowerBound) > 0)) {
      this.reportedLowerBound = [...costs];
      this.postbox.post({ type: 'lowerBound', workId, costs: this.reportedLowerBound });
    }
    if (++this.slices % SLICES_PER_TALLY === 0) {
      this.postbox.post({ type: 'tally', tally: this.tally(), wasAsked: false });
    }
  }

  private tally(): Tally {
    return { ...this.lane.counters(), exported: this.exported, imported: this.imported };
  }

  private readonly importClause = (literals: Int32Array, start: number, end: number, glue: number): void => {
    this.imported++;
    this.lane.importClause(literals, start, end, glue);
  };
}
