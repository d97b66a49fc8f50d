import type { ByteWriter } from '@regatta/base';
import { type CoreProgram, type Predicate, signatureOf } from '../core';
import { headAtoms, normalize, visitDependencies } from './normal-rules';

/**
 * Writes the program's dependencies for Graphviz: predicates are ellipses, rules are boxes, and arrows lead
 * from a body to its rule and on to its head. Those that no positive loop can follow are dashed.
 */
export function writeDependencyGraph(program: CoreProgram, out: ByteWriter): void {
  out.text('digraph dependencies {\n');
  for (const predicate of program.predicates.all) {
    out.text(`  ${nodeOf(predicate)} [label=${quoted(signatureOf(predicate))}];\n`);
  }
  let ruleCount = 0;
  for (const part of program.parts) {
    for (const rule of part.rules) {
      const node = `rule${ruleCount++}`;
      const arrows = new Set<string>();
      for (const normal of normalize(rule)) {
        for (const { predicate } of headAtoms(normal)) arrows.add(`${node} -> ${nodeOf(predicate)}`);
        if (headAtoms(normal).length === 0 && arrows.size > 0) continue;
        visitDependencies(normal, ({ predicate }, isPositive) => {
          arrows.add(`${nodeOf(predicate)} -> ${node}${isPositive ? '' : ' [style=dashed]'}`);
        });
      }
      out.text(`  ${node} [shape=box, label=${quoted(rule.origin.text)}];\n`);
      for (const arrow of arrows) out.text(`  ${arrow};\n`);
    }
  }
  out.text('}\n');
}

function nodeOf({ id }: Predicate): string {
  return `predicate${id}`;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
