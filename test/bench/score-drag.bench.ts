import type { Score } from '../../compiler/score/score.ts';
import { grab } from '../../host/score/composing.ts';
import { connect } from '../peers/page.ts';
import { startEditor } from '../peers/talea.ts';

const SIZES = [20, 200];
const ROUNDS = 15;
const STEPS = Array.from({ length: 24 }, (_, index) => index + 1);

/** Sections of five: a frame that holds an interval, an event, a texture and a control point. */
function sections(objects: number, gap: number): Score {
  const score: Score = { objects: [], relations: [] };
  const relate = (from: string, kind: 'meets' | 'starts' | 'before', to: string) =>
    score.relations.push({ id: `r${score.relations.length}`, kind, from, to });
  for (let index = 0; index < objects / 5; index++) {
    const start = index * (12 + gap);
    const at = (name: string, offset: number, parent?: string) => ({
      id: name + index,
      name: name + index,
      start: start + offset,
      lane: 0,
      parent: parent && parent + index,
    });
    score.objects.push(
      { ...at('frame', 0), kind: 'texture', duration: 12 },
      { ...at('wait', 0, 'frame'), kind: 'interval', duration: 4, range: { min: 2, max: 4 } },
      { ...at('cue', 4, 'frame'), kind: 'event', trigger: 'pedal' },
      { ...at('note', 4, 'frame'), kind: 'texture', duration: 8 },
      { ...at('mark', 4, 'note'), kind: 'point' },
    );
    relate(`wait${index}`, 'starts', `frame${index}`);
    relate(`wait${index}`, 'meets', `cue${index}`);
    relate(`cue${index}`, 'meets', `note${index}`);
    if (index > 0) relate(`frame${index - 1}`, gap === 0 ? 'meets' : 'before', `frame${index}`);
  }
  return score;
}

/** The median time of each job in milliseconds. The jobs take turns, so that they share the machine's moods. */
async function medians(jobs: (() => unknown)[], repeats: number): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = -3; round < ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) await job();
      if (round >= 0) times[index].push((performance.now() - start) / repeats);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[ROUNDS >> 1]);
}

function report(name: string, [small, large]: number[], divisor = 1): void {
  console.log(
    `| ${name} | ${(small / divisor).toFixed(4)} ms | ${(large / divisor).toFixed(4)} ms | ${(large / small).toFixed(1)} |`,
  );
}

const editor = await startEditor();
const page = await connect(editor.url);
console.log(`| Drag | ${SIZES.join(' objects | ')} objects | Ratio |\n|---|---|---|---|`);
for (const [name, gap] of [
  ['pushing its neighbours', 12],
  ['pushing every object', 0],
] as const) {
  const scores = SIZES.map((size) => sections(size, gap));
  const drags = scores.map((score) => grab(score, ['note0'], 'whole'));
  report(
    `One step of the solver, ${name}`,
    await medians(
      drags.map((drag) => () => STEPS.map(drag)),
      40,
    ),
    STEPS.length,
  );

  const gesture = (score: Score) => async () => {
    await page.request('score/grab', { score, ids: ['note0'], handle: 'whole' });
    for (const by of STEPS) await page.request('score/drag', { by });
    await page.request('score/rooms', { score });
  };
  report(`A whole drag through the host, ${name}`, await medians(scores.map(gesture), 2));
}
page.close();
await editor.stop();
