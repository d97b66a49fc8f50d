import { Input } from '@regatta/base/assembly';

/** What must survive preprocessing, as `../src/needs.ts` describes it. */
export class Needs {
  private readonly input: Input = new Input('needs');
  readonly models: bool = this.input.flag('models');
  readonly shown: bool = this.input.flag('shown');
  readonly projection: bool = this.input.flag('projection');
  readonly atoms: bool = this.input.number('atoms', 0) !== 0;
  readonly proof: bool = this.input.flag('proof');
}
