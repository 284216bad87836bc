import { ChartLine, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunHistory } from '../../run/history.ts';
import { EmptyState } from '../../widgets/EmptyState.tsx';
import { AddSelect } from '../chart/AddSelect.tsx';
import { seriesHue } from '../chart/series-hues.ts';
import { RULER, type TimeAxis } from '../chart/time-axis.ts';
import { type Chart, UnitChart } from '../chart/UnitChart.tsx';
import { formatReading } from '../readings.ts';
import { useShownRun } from '../use-unit-window.ts';
import { toggleMember, useView } from '../view.ts';
import { drawPlot } from './draw-plot.ts';

function plotsOf(history: RunHistory, axis: TimeAxis, members: readonly string[]): Chart {
  return {
    label: `Plot of ${members.join(', ')}`,
    draw(pen) {
      const height = (pen.height - RULER) / members.length;
      for (const [place, member] of members.entries()) {
        const readings = Array.from({ length: axis.end - axis.start }, (_, step) =>
          history.reading(member, axis.start + step),
        );
        drawPlot(pen, axis, { top: RULER + place * height, height, hue: seriesHue(place + 1) }, readings);
      }
    },
  };
}

/** A lane for each plotted variable, each with its own scale. */
export function Plots(): ReactNode {
  const plotted = useView((view) => view.plotted);
  const { history, unit = 0 } = useShownRun();
  // A family's members are too many to list, so they are plotted from their rows in the table.
  const singles = [...history.families].flatMap(([name, family]) => (family.has(name) ? [name] : []));
  return (
    <>
      <div className="inspector-chart-bar">
        {plotted.map((member, place) => {
          const reading = history.reading(member, unit);
          return (
            <button
              key={member}
              type="button"
              className="inspector-chip"
              aria-label={`Remove the plot of ${member}`}
              style={{ color: `var(${seriesHue(place + 1)})` }}
              onClick={() => toggleMember('plotted', member)}
            >
              {member}
              <span className="soft clipped">{reading === undefined ? '·' : formatReading(reading)}</span>
              <X aria-hidden />
            </button>
          );
        })}
        <AddSelect
          label="Plot a variable"
          names={singles.filter((name) => !plotted.includes(name))}
          onAdd={(name) => toggleMember('plotted', name)}
        />
      </div>
      {plotted.length > 0 ? (
        <UnitChart chart={(shown, axis) => plotsOf(shown, axis, plotted)} />
      ) : (
        <EmptyState icon={ChartLine} title="Nothing is plotted">
          Point at a variable’s name in the table, and click its plot button.
        </EmptyState>
      )}
    </>
  );
}
