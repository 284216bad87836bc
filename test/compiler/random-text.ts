import fc from 'fast-check';

const DECLARATIONS = `
const n = 3
const steps = [4, 3, [5, 1]]
var x, y: 0..9
var v[], m[,]: -5..n + 2
var s: set of 0..127
var a, b: bool
cell c: 0..99 = 1
input key: 0..127
port synth: out
`;

const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const word = (words: string) => fc.constantFrom(...words.split(' '));
const small = { depthSize: 'small', maxDepth: 4 } as const;

/** Well-sorted pieces of text that use every form of the language. `i` is in scope wherever they are put. */
const pieces = fc.letrec<Record<'number' | 'truth' | 'guard' | 'collection' | 'process' | 'formula', string>>(
  (tie) => ({
    number: fc.oneof(
      small,
      word('0 1 -2 0.5 1e-7 C4 F#3 Bb2 n x y c key midi.pitch'),
      join(tie('number'), ' ', word('+ - * / div mod'), ' ', tie('number')),
      join('(', tie('number'), ')'),
      join('-', tie('number')),
      join(word('v steps midi.cc'), '[', tie('number'), ']'),
      join('m[', tie('number'), ', ', tie('number'), ']'),
      join(word('min max pow'), '(', tie('number'), ', ', tie('number'), ')'),
      join('total([k * ', tie('number'), ' for k in ', tie('collection'), ' if ', tie('truth'), '])'),
    ),
    truth: fc.oneof(
      small,
      word('a b true false'),
      join(tie('number'), ' ', word('= != < <= > >='), ' ', tie('number')),
      join(tie('number'), ' < ', tie('number'), ' <= ', tie('number')),
      join(tie('number'), ' in ', tie('collection')),
      join(tie('truth'), ' ', word('and or implies'), ' ', tie('truth')),
      join('(', tie('truth'), ')'),
      join('(', tie('truth'), ') = (', tie('truth'), ')'),
      join('not ', tie('truth')),
    ),
    guard: fc.oneof(tie('truth'), join('known(', tie('number'), ')')),
    collection: fc.oneof(small, word('s {} {1,2} [C4,E4] 0..n-1 midi.on'), join(tie('number'), '..', tie('number'))),
    process: fc.oneof(
      { depthSize: 'medium', maxDepth: 5 },
      fc.oneof(
        word('skip First Second(1,c) choose(x,[y],values:"up") send("/a\\"//",1) tempo(90) play(i,port:synth)'),
        join('tell ', tie('truth')),
        join('play(', tie('number'), ', length: ', tie('number'), ')'),
        join(word('c:= x<- v[1]<-'), ' ', tie('number')),
      ),
      join(
        tie('process'),
        fc.constantFrom(' || ', '\n|| ', ' // beside\n || ', '\n// above\n// it\n|| '),
        tie('process'),
      ),
      join('(', tie('process'), ' || ', tie('process'), ')'),
      join(word('when wait until absent'), ' ', tie('guard'), ' do ', tie('process')),
      join('unless ', tie('guard'), ' next ', tie('process')),
      join(word('next next[n] ! * ![0..n] *[1..2]'), ' ', tie('process')),
      join(
        fc.constantFrom('let i = x', 'local z, w[]: bool', 'local cell z: 0..9 = 1', 'stretch 2'),
        ' do ',
        tie('process'),
      ),
      join('sum { ', tie('process'), ', // other\n', tie('process'), ' }'),
      join('prob { 1: ', tie('process'), ', x + 1: ', tie('process'), ' }'),
      join(word('sum par'), ' i in ', tie('collection'), ' { ', tie('process'), ' }'),
      join('prob i in ', tie('collection'), ' { i: ', tie('process'), ' }'),
    ),
    formula: fc.oneof(
      small,
      fc.constantFrom('a', 'x = 1', 'known(y)', 'x in s', 'entails(a or not b)'),
      join(word('always eventually next not always[0..n] eventually[1..2]'), ' ', tie('formula')),
      join(tie('formula'), ' ', word('and or implies until until[0..4]'), ' ', tie('formula')),
      join('(', tie('formula'), ')'),
    ),
  }),
);

export const randomText = join(
  `// A heading\n${DECLARATIONS}const i = 2\n`,
  '// The first\ndef First = ',
  pieces.process,
  '\n\n// Set off\n\ndef Second(p, var q) = q := p || ',
  pieces.process,
  '\nmain = ',
  pieces.process,
  '\nproperty p = ',
  pieces.formula,
);
