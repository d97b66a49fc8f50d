import { ProblemBuilder, Role } from '@regatta/ir';
import { createLane } from '@regatta/solver';
import { allocateExchange, Exchange } from '../src/exchange/exchange';
import { LaneDriver } from '../src/lane-driver';

const LIMITS = { glue: 4, size: 30, budget: 100 };

test('a fact about a variable that is then eliminated does not reach the lanes of the new problem', () => {
  const given = new ProblemBuilder();
  given.newVariables(2, Role.Atom);
  given.addShortClause(3, 4);
  given.addShortClause(2);
  const simplified = new ProblemBuilder();
  simplified.newVariables(2, Role.Atom | Role.Eliminated);

  const setup = { index: 0, settings: {}, isDeterministic: false };
  const driver = new LaneDriver(setup, (hooks) => createLane({}, hooks), { isImmediate: true, post() {} });
  const [before, after] = [allocateExchange(2, 3, LIMITS), allocateExchange(2, 3, LIMITS)];
  driver.obey({ type: 'load', problem: given.build(), exchange: before });
  driver.obey({ type: 'replace', problem: simplified.build(), exchange: after });

  const heardIn = (memory) => {
    const heard = [];
    new Exchange(memory, 1, (literals, start) => heard.push(literals[start])).importNews();
    return heard;
  };
  expect([heardIn(before), heardIn(after)]).toEqual([[4], []]);
});
