import type { CheckProgress, CheckRequest, StateSketch, Subject } from '../../host/protocol/check.ts';
import { RequestFailure, request } from '../connection/connection.ts';
import { useDocument } from '../document/store.ts';
import { freshChecks, type Held, NO_CONFLICT, useChecks } from './store.ts';

interface Control {
  signal: AbortSignal;
  onProgress(progress: CheckProgress): void;
}

/** Runs one job on the host, in place of any that is running. Gives nothing if it fails or is cancelled. */
async function work<Answer>(
  job: (asked: CheckRequest, control: Control) => Promise<Answer>,
  sampling = false,
): Promise<Answer | undefined> {
  const { model } = useDocument.getState().compilation;
  if (!model) return undefined;
  const { working, settings } = useChecks.getState();
  working?.cancel();
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const onProgress = (progress: CheckProgress): void => useChecks.setState({ working: { cancel, sampling, progress } });
  useChecks.setState({ working: { cancel, sampling }, problem: undefined });
  try {
    return await job({ model, settings }, { signal: controller.signal, onProgress });
  } catch (error) {
    if (!(error instanceof RequestFailure)) throw error;
    if (error.kind !== 'cancelled') useChecks.setState({ problem: error.message });
    return undefined;
  } finally {
    if (useChecks.getState().working?.cancel === cancel) useChecks.setState({ working: undefined });
  }
}

function keep(kind: 'verdicts' | 'chances', found: [Subject, Held][]): void {
  useChecks.setState((state) => ({ [kind]: new Map([...state[kind], ...found]) }));
}

export async function checkSubjects(subjects: Subject[]): Promise<void> {
  await work(async (asked, control) => {
    const findings = await request('check/verdicts', { ...asked, subjects }, control);
    keep(
      'verdicts',
      findings.map((finding, place) => [subjects[place], { ...finding, ...asked }]),
    );
    const failed = findings.findIndex(({ run }) => run !== undefined);
    if (failed >= 0) useChecks.setState({ selected: subjects[failed] });
  });
}

export function checkAll(): Promise<void> {
  const properties = useDocument.getState().compilation.model?.properties ?? [];
  return checkSubjects([NO_CONFLICT, ...properties.map(({ name }) => name)]);
}

export async function measureSubject(subject: Subject, samples?: number): Promise<void> {
  await work(async (asked, control) => {
    const finding = await request('check/probability', { ...asked, subject, samples }, control);
    keep('chances', [[subject, { ...finding, ...asked }]]);
  }, samples !== undefined);
}

export function sketchStates(): Promise<StateSketch | undefined> {
  return work((asked, control) => request('check/sketch', asked, control));
}

export function forgetChecks(): void {
  useChecks.getState().working?.cancel();
  useChecks.setState(freshChecks());
}
