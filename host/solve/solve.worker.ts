import { serveJob } from '../jobs/serve-job.ts';
import { checkedModel } from '../models/sent-model.ts';
import type { Params } from '../protocol/core.ts';
import type { Rendition, SearchOutcome, SearchProgress } from '../protocol/solve.ts';
import { midiFileOf, render } from './rendition.ts';
import { searchForPage } from './search-for-page.ts';

export type SolveJob =
  ({ kind: 'search' } & Params<'solve/search'>) | ({ kind: 'render' | 'midi' } & Params<'solve/render'>);

await serveJob((job: SolveJob, progress: (report: SearchProgress) => void): SearchOutcome | Rendition | Uint8Array => {
  const puzzle = { model: checkedModel(job.model), inputs: job.inputs };
  if (job.kind === 'search') return searchForPage(puzzle, job, progress);
  const rendition = render(puzzle, job.solution);
  return job.kind === 'midi' ? midiFileOf(puzzle.model, rendition) : rendition;
});
