/** Switches the methods that can count, the linear relaxation and cutting planes, on and off before each decision. */
import { Counters } from '../core/counters';
import { CuttingPlanes } from '../cutting-planes/cutting-planes';
import { Objective } from '../goals/objective';
import { Relaxation } from '../relaxation/relaxation';
import { Brancher } from '../search';
import { MethodTurn, Turns } from './turns';

export class LinearMethods implements Brancher {
  private turns: Turns | null = null;

  /** A method without a turn is always on. */
  constructor(
    counters: Counters,
    private readonly objective: Objective,
    private readonly cuttingPlanes: CuttingPlanes | null,
    private readonly cuttingTurn: MethodTurn | null,
    private readonly relaxation: Relaxation | null,
    private readonly relaxationTurn: MethodTurn | null,
  ) {
    const turns: MethodTurn[] = [];
    if (cuttingTurn) turns.push(cuttingTurn);
    else if (cuttingPlanes) cuttingPlanes.switchTo(true);
    if (relaxationTurn) turns.push(relaxationTurn);
    if (turns.length > 0) this.turns = new Turns(counters, turns);
  }

  step(): bool {
    // Cores and neighbourhoods do not keep to the cost bound everywhere, and are left alone.
    const mayRun = this.objective.isEnforced;
    const turns = this.turns;
    const relaxation = this.relaxation;
    const relaxationTurn = this.relaxationTurn;
    const cuttingTurn = this.cuttingTurn;
    if (turns) turns.advance(mayRun);
    if (cuttingTurn && this.cuttingPlanes!.switchTo(mayRun && cuttingTurn.isOn)) return true;
    return relaxation !== null && relaxation.step(mayRun && (!relaxationTurn || relaxationTurn.isOn));
  }

  isLeading(): bool {
    const relaxation = this.relaxation;
    return relaxation !== null && relaxation.isLeading();
  }
}
