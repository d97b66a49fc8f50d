/** Values of clasp 3's options that act even on a tiny problem, for the tests against brute force. */
export const CLASP_CHOICES = {
  optStrategy: [
    ...[
      'bb,hier',
      'bb,inc',
      'bb,dec',
      'usc,oll,0',
      'usc,disjoint',
      'usc,oll,stratify',
      'usc,pmres',
      'usc,pmres,7',
    ],
    ...['usc,one', 'usc,one,succinct,stratify', 'usc,k,1', 'usc,k,2,disjoint,succinct', 'usc,k,0,5'],
  ],
  optUscShrink: ['lin', 'inv,1', 'bin', 'rgs,1', 'exp', 'min,0', 'no'],
  optHeu: ['model', 'sign,model'],
  heuristic: ['Berkmin,2', 'Berkmin,0', 'Vmtf,1', 'Vsids,60', 'Domain,80'],
  domMod: ['level', 'pos,show', 'true,scc,opt', 'neg,opt', 'false', 'init,hcc,disj', 'factor,all'],
  initMoms: ['yes', 'no'],
  scoreRes: ['min', 'set', 'multiset'],
  scoreOther: ['no', 'loop', 'all'],
  lookahead: ['atom,1', 'hybrid,3'],
  initWatches: ['rnd', 'first', 'least'],
  signDefDisj: ['pos', 'neg', 'rnd'],
  signFix: ['yes'],
  restarts: ['F,2', 'L,1,3', 'x,1,1.5,2', '+,1,1,4', 'D,1,2', 'D,2,1.5,1'],
  blockRestarts: ['2,1,0'],
  counterRestarts: ['1,10', '2'],
  resetRestarts: ['disable'],
  strengthen: ['local', 'recursive', 'recursive,short,no', 'local,binary'],
  otfs: ['1', '2', '2'],
  reverseArcs: ['1', '2', '3'],
  updateLbd: ['no', 'less,3', 'glucose', 'pseudo,5'],
  deletion: ['basic,100', 'basic,50,lbd', 'sort,50,mixed', 'ipHeap,90,lbd'],
  delInit: ['100,0,0'],
  delGrow: ['no', '1.2,2,+,1,1'],
  delCfl: ['+,1,1', 'L,1'],
  delMax: ['1'],
  delGlue: ['2', '3,1'],
  delEstimate: ['1', '2', '3'],
  delOnRestart: ['50'],
};

/** For each key, the values of both. */
export function withClaspChoices(choices) {
  const keys = Object.keys({ ...choices, ...CLASP_CHOICES });
  return Object.fromEntries(
    keys.map((key) => [key, [...(choices[key] ?? []), ...(CLASP_CHOICES[key] ?? [])]]),
  );
}
