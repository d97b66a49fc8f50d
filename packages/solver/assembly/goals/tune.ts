import { Input } from '@regatta/base/assembly';
export function tune(name: string, otherwise: f64): f64 {
  return new Input('options').number(name, otherwise);
}
