import type { Parameter } from '../../runtime/tree/model.ts';
import type { Report } from '../diagnostics/report.ts';
import { grown } from '../grouping.ts';
import { LIMITS } from '../limits.ts';
import { originOf } from '../patch/node.ts';
import { printParameter } from '../print/declaration.ts';
import { lookUp, type Segment, type Segments } from './segments.ts';

/** A name that a shared box reads, with what it means on the wires that lead there; `undefined` is the declared one. */
interface Need {
  segment: Segment;
  name: string;
  meanings: Map<string, Parameter | undefined>;
  /** The shared boxes further down that get the name from here. */
  heirs: Need[];
}

/** Carries the names that are bound above a shared box to it, as the parameters of its definition. */
export function passNamesDown({ shared, bound }: Segments, report: Report): void {
  const needs = traceNeeds([...shared.values()], bound, report);
  spreadMeanings(needs);
  for (const { segment, name, meanings } of needs.sort((first, second) => (first.name < second.name ? -1 : 1))) {
    const [parameter] = [...meanings.values()].filter((meaning) => meaning !== undefined);
    if (meanings.size > 1) {
      const message = `\`${name}\` is not the same thing on every wire into this box; bind it alike on each, or rename it`;
      report.error(message, originOf(segment.root));
      report.brokenNames.add(name);
    }
    if (!parameter) continue;
    if (segment.definition) segment.definition.parameters = grown(segment.definition.parameters, { ...parameter });
    for (const { call } of segment.callers) call.arguments = grown(call.arguments, { kind: 'name', name });
  }
}

/** Follows each name up the wires, to where it is bound or to a head. */
function traceNeeds(segments: readonly Segment[], bound: ReadonlySet<string>, report: Report): Need[] {
  const needs: Need[] = [];
  const known = new Map(segments.map((segment) => [segment, new Map<string, Need>()]));
  const needOf = (segment: Segment, name: string): Need => {
    let need = known.get(segment)?.get(name);
    if (!need) {
      need = { segment, name, meanings: new Map(), heirs: [] };
      known.get(segment)?.set(name, need);
      needs.push(need);
    }
    return need;
  };
  for (const segment of segments) for (const name of segment.free ?? []) if (bound.has(name)) needOf(segment, name);
  let passed = 0;
  // The list grows while it is walked.
  for (const need of needs) {
    passed += need.segment.callers.length;
    if (passed > LIMITS.tokens) {
      report.error(
        'too many names travel along the wires into shared boxes; use definitions',
        originOf(need.segment.root),
      );
      return [];
    }
    for (const { from, scope } of need.segment.callers) {
      const parameter = lookUp(scope, need.name);
      if (!parameter && from.definition) needOf(from, need.name).heirs.push(need);
      else need.meanings.set(parameter ? printParameter(parameter) : '', parameter);
    }
  }
  return needs;
}

function spreadMeanings(needs: readonly Need[]): void {
  const changed = [...needs];
  for (let need = changed.pop(); need; need = changed.pop()) {
    for (const heir of need.heirs) {
      const before = heir.meanings.size;
      for (const [key, meaning] of need.meanings) heir.meanings.set(key, meaning);
      if (heir.meanings.size > before) changed.push(heir);
    }
  }
}
