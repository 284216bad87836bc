import type { ReactNode } from 'react';
import type { DevicesState, Direction, Route } from '../../host/protocol/devices.ts';
import { Badge } from '../widgets/Badge.tsx';
import { Select } from '../widgets/Choice.tsx';
import { CLOCK_PORT } from './patch-ports.ts';
import { changeSettings } from './store.ts';

interface PortRowProps {
  devices: DevicesState;
  port: string;
  direction: Direction;
  /** What the row is called, and what its first choice says. */
  title: ReactNode;
  label: string;
  nothing: string;
}

const TONES = { opening: 'plain', connected: 'good', unplugged: 'warning', failed: 'warning' } as const;

function choiceOf(route: Pick<Route, 'name' | 'virtual'> | undefined): string {
  return route ? `${route.virtual ? 'v' : 'd'}${route.name}` : '';
}

/** One logical port, and the device that it is mapped to. */
export function PortRow({ devices, port, direction, title, label, nothing }: PortRowProps): ReactNode {
  const isThis = (route: Route): boolean => route.port === port && route.direction === direction;
  const route = devices.settings.routes.find(isThis);
  const status = devices.midi?.routes.find((other) => isThis(other) && choiceOf(other) === choiceOf(route));
  // Clock shares the default port's virtual port, which is where a DAW looks for it.
  const virtualName = `Talea ${port === CLOCK_PORT ? 'midi' : port} ${direction}`;
  const options = [
    { value: '', label: nothing },
    ...(devices.midi?.devices[direction] ?? []).map((name) => ({ value: choiceOf({ name }), label: name })),
  ];
  if (devices.midi?.hasVirtualPorts) {
    options.push({ value: choiceOf({ name: virtualName, virtual: true }), label: `Virtual port “${virtualName}”` });
  }
  if (route && !options.some(({ value }) => value === choiceOf(route))) {
    options.push({ value: choiceOf(route), label: route.name });
  }

  function choose(choice: string): void {
    const chosen: Route[] = choice ? [{ port, direction, name: choice.slice(1), virtual: choice[0] === 'v' }] : [];
    changeSettings(({ routes }) => ({ routes: [...routes.filter((other) => !isThis(other)), ...chosen] }));
  }

  return (
    <>
      <div className="devices-row" title={route?.name}>
        <span className="clipped">{title}</span>
        <Select label={label} hideLabel value={choiceOf(route)} options={options} onChange={choose} />
        {status && <Badge tone={TONES[status.state]}>{status.state}</Badge>}
      </div>
      {status?.problem && <p className="devices-problem">It is being tried again: {status.problem}.</p>}
    </>
  );
}
