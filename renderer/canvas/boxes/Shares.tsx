import type { CSSProperties, ReactNode } from 'react';
import type { BoxPort } from '../../../compiler/catalogue/entry.ts';
import type { TracedChoice } from '../../../runtime/tree/trace.ts';
import { useChoice } from '../../run/activity.ts';

const MOST_BARS = 32;

/** Under a `prob`: each branch's weight and its share, live in a run and from plain numbers at rest. */
export function Shares({
  box,
  outlets,
  places,
}: {
  box: string;
  outlets: readonly BoxPort[];
  places: number[];
}): ReactNode {
  const choice = useChoice(box);
  if (choice?.enabled[0]?.member !== undefined) return <MemberShares choice={choice} />;
  const shares = choice ? liveShares(choice, outlets.length) : writtenShares(outlets);
  const taken = choice?.enabled[choice.taken]?.branch;
  const pitch = places.length > 1 ? `${places[1] - places[0]}px` : '100%';
  return (
    <div className="canvas-shares" style={{ '--pitch': pitch } as CSSProperties}>
      {places.map((place, branch) => (
        <span
          key={place}
          className="canvas-share"
          data-taken={branch === taken || undefined}
          style={{ '--share': shares?.[branch] ?? 0 } as CSSProperties}
        >
          <span className="clipped">{outlets[branch].label}</span>
          {shares && <b>{percent(shares[branch])}</b>}
        </span>
      ))}
    </div>
  );
}

function MemberShares({ choice: { enabled, taken } }: { choice: TracedChoice }): ReactNode {
  const greatest = enabled.reduce((most, { share }) => Math.max(most, share), 0);
  return (
    <div className="canvas-shares canvas-members">
      {enabled.slice(0, MOST_BARS).map(({ member, share }, index) => (
        <i
          key={member}
          title={`${member}: ${percent(share)}`}
          data-taken={index === taken || undefined}
          style={{ height: `${(100 * share) / greatest}%` }}
        />
      ))}
      <b>
        {enabled[taken]?.member}: {percent(enabled[taken]?.share ?? 0)}
      </b>
    </div>
  );
}

function liveShares({ enabled }: TracedChoice, branches: number): number[] {
  const shares = new Array<number>(branches).fill(0);
  for (const { branch, share } of enabled) shares[branch] = share;
  return shares;
}

function writtenShares(outlets: readonly BoxPort[]): number[] | undefined {
  const weights = outlets.map(({ label }) => (/^\d*\.?\d+$/.test(label) ? Number(label) : Number.NaN));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return total > 0 && weights.length > 1 ? weights.map((weight) => weight / total) : undefined;
}

function percent(share: number): string {
  return share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;
}
