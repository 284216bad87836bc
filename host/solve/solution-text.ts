import type { Solution } from '../../runtime/solve/answers.ts';

/** Members of a family that follow each other stand together: `v[0..2] = 60 64 67`. */
export function solutionText(solution: Solution): string {
  const runs: { name: string; first?: number; values: string[] }[] = [];
  for (const [member, value] of Object.entries(solution)) {
    const text = typeof value === 'object' ? `{${value.has.join(', ')}}` : String(value);
    const [, name = member, index] = /^(.*[[,])(-?\d+)\]$/.exec(member) ?? [];
    const first = index === undefined ? undefined : Number(index);
    const last = runs.at(-1);
    if (last?.name === name && last.first !== undefined && last.first + last.values.length === first)
      last.values.push(text);
    else runs.push({ name, first, values: [text] });
  }
  const texts = runs.map(({ name, first, values }) => {
    const end = first !== undefined && values.length > 1 ? `..${first + values.length - 1}` : '';
    return `${name}${first === undefined ? '' : `${first}${end}]`} = ${values.join(' ')}`;
  });
  return texts.join(', ');
}
