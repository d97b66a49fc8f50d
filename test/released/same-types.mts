// Holds today's declarations against those of commit 29a83fe, in ./types.
import type * as Today from 'regatta';
import type * as Released from './types/index.js';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Members<Now, Then> = { [Key in keyof Then]-?: Key extends keyof Now ? Same<Now[Key], Then[Key]> : false };
/** Each can stand for the other, and each released member has the type that it had. */
type Kept<Now, Then> = Same<Now, Then> | Members<Now, Then>[keyof Then];
type Holds<Claim extends true> = Claim;
type Functions = typeof Today;
type ReleasedFunctions = typeof Released;

export type Claims = [
  Holds<Same<Today.Term, Released.Term>>,
  Holds<Same<Today.Value, Released.Value>>,
  Holds<Kept<Today.Answer, Released.Answer>>,
  Holds<Kept<Today.Outcome, Released.Outcome>>,
  Holds<Kept<Today.Result, Released.Result>>,
  Holds<Kept<Today.FormulaData, Released.FormulaData>>,
  Holds<Kept<Today.GroundOptions, Released.GroundOptions>>,
  Holds<Kept<Today.SolveOptions, Released.SolveOptions>>,
  Holds<Kept<Today.RegattaError, Released.RegattaError>>,
  Holds<Same<ReturnType<Functions['solve']>, ReturnType<ReleasedFunctions['solve']>>>,
  Holds<Same<ReturnType<Functions['answers']>, ReturnType<ReleasedFunctions['answers']>>>,
  Holds<Functions extends ReleasedFunctions ? true : false>,
];
