import { Input } from '@regatta/base/assembly';

/** The host's `TranslationOptions`. */
export class Options {
  private readonly input: Input = new Input('options');
  /** May be infinite. */
  readonly equivalenceRounds: f64 = this.input.number('equivalenceRounds');
  readonly backpropagates: bool = this.input.flag('backpropagates');
  readonly expandsSmallSums: bool = this.input.flag('expandsSmallSums');
  readonly supportedOnly: bool = this.input.flag('supportedOnly');
}
