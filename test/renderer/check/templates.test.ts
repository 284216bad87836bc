import { expect, test } from 'vitest';
import { propertyText, TEMPLATES } from '../../../renderer/check/templates.ts';
import { checkFormulas } from '../../../runtime/check/verdicts.ts';
import { modelOf } from '../../oracle/compare.ts';

// The count runs 0, 1, 2, 3, 2, 3, 2, 3… Each template has conditions that it holds for, and some that it fails for.
const PIECE = 'cell n: 0..3 = 0\nmain = !(when n < 3 do n := n + 1 || when n = 3 do n := 2)';
const CASES = [
  ['n = 1 or n = 0; n = 2', 'n > 1; n = 2'],
  ['n = 0; n = 2', 'n = 0; n = 3'],
  ['n = 0; n = 3', 'n = 3; n = 0'],
  ['n > 3', 'n = 3'],
  ['n < 2 or n >= 2', 'n < 3'],
  ['n = 3', 'n > 3'],
  ['n = 2', 'n = 3'],
  ['n = 2', 'n = 1'],
  ['n = 2; n = 1', 'n = 1; n = 2'],
  ['n >= 2', 'n = 2'],
];

test.each(TEMPLATES.map((template, place) => [template.title, template, CASES[place]]))(
  '%s means what it says',
  (_, template, cases) => {
    const texts = cases.map((conditions, place) => propertyText(`p${place}`, template, conditions.split(';'), 2));
    const model = modelOf([PIECE, ...texts].join('\n'));
    const formulas = model.properties.map(({ formula }) => formula);

    expect(checkFormulas(model, formulas).map(({ verdict }) => verdict)).toEqual(['holds', 'violated']);
  },
);
