import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TracedBranch, TracedChoice } from '../../../runtime/tree/trace.ts';
import { useShownModel } from '../view.ts';
import { BoxLink } from './BoxLink.tsx';
import { branchName, type Choice, findChoice } from './branch-names.ts';
import { Section } from './Section.tsx';

interface BranchLine {
  name: string;
  /** Absent for a branch that was not enabled. */
  share?: number;
  taken?: boolean;
}

const PERCENT = new Intl.NumberFormat('en-GB', { style: 'percent', maximumSignificantDigits: 3 });
/** In a longer list, the branch that was taken goes first. */
const SHORT_LIST = 8;

function linesOf({ enabled, taken }: TracedChoice, form: Choice | undefined): BranchLine[] {
  function nameOf({ branch, member }: TracedBranch): string {
    if (member !== undefined) return `${form?.binder?.name ?? 'member'} = ${member}`;
    const body = form?.branches[branch]?.body;
    return body ? branchName(body) : `branch ${branch + 1}`;
  }
  const lines = enabled.map((branch, place) => ({ name: nameOf(branch), share: branch.share, taken: place === taken }));
  if (lines.length > SHORT_LIST) lines.unshift(...lines.splice(taken, 1));
  const disabled = form?.binder
    ? []
    : form?.branches.filter((_, place) => !enabled.some(({ branch }) => branch === place));
  return [...lines, ...(disabled ?? []).map(({ body }) => ({ name: branchName(body) }))];
}

/** A choice's branches, each with its chance, and the one that was taken. */
export function ChoiceEntry({ choice, bare }: { choice: TracedChoice; bare?: boolean }): ReactNode {
  const model = useShownModel();
  return (
    <div className="why-entry">
      {!bare && <BoxLink at={choice.at} />}
      <Section items={linesOf(choice, model && findChoice(model, choice.at))}>
        {({ name, share, taken }) => (
          <div className="why-branch" data-taken={taken || undefined} data-disabled={share === undefined || undefined}>
            <span>{taken && <Check role="img" aria-hidden={false} aria-label="taken" />}</span>
            <code className="clipped" title={name}>
              {name}
            </code>
            <span className="why-share">{share !== undefined && <i style={{ width: `${100 * share}%` }} />}</span>
            <span className="numeric">{share === undefined ? 'not enabled' : PERCENT.format(share)}</span>
          </div>
        )}
      </Section>
    </div>
  );
}
