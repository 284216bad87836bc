import { readArguments } from './arguments.ts';
import { nothing, type ProcessBox, readBinder } from './process-box.ts';

export const PARALLEL_BOX: ProcessBox = {
  name: 'parallel',
  slug: 'parallel',
  role: 'process',
  category: 'Structure',
  template: 'parallel',
  usage: ['parallel', '||'],
  summary: 'Starts everything that is wired from it, together.',
  details: 'Several wires from any one outlet do the same.',
  keywords: ['||', 'together', 'both', 'fork', 'trigger', 'chord'],
  read(cursor) {
    cursor.advance();
    return { kind: 'parallel', parts: [] };
  },
};

export const CALL_BOX: ProcessBox = {
  name: 'call',
  slug: 'call',
  role: 'process',
  category: 'Structure',
  template: 'Name',
  usage: ['Answer', 'Voice(2, pitch)'],
  summary: 'The name of a definition runs it, as soon as its values are known.',
  keywords: ['subpatch', 'abstraction', 'recursion'],
  read(cursor) {
    const { value: name, start, end } = cursor.token;
    const { values } = readArguments(cursor, { purposes: [], options: [] });
    return cursor.named({ kind: 'call', name, arguments: values }, { source: cursor.source, start, end });
  },
};

export const STRUCTURE_BOXES: readonly ProcessBox[] = [
  PARALLEL_BOX,
  {
    name: 'par',
    slug: 'par',
    role: 'process',
    category: 'Structure',
    template: 'par i in 0..3',
    usage: ['par i in 0..3', 'par p in midi.on'],
    summary: 'Starts a copy of what is below for each member of a range, set or list.',
    details: 'Over a set variable, members that are told later in the unit get their copies too.',
    keywords: ['each', 'for', 'clone', 'poly', 'voices'],
    outlet: 'each',
    joiner: '{',
    read(cursor) {
      cursor.advance();
      return { kind: 'par', binder: readBinder(cursor), body: nothing() };
    },
  },
  CALL_BOX,
  {
    name: 'skip',
    slug: 'skip',
    role: 'process',
    category: 'Structure',
    template: 'skip',
    usage: ['skip'],
    summary: 'Does nothing. As a branch of a choice, it is a rest.',
    keywords: ['nothing', 'rest', 'silence'],
    read(cursor) {
      cursor.advance();
      return { kind: 'skip' };
    },
  },
];
