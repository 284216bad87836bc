import type { ReactNode } from 'react';
import type { DevicesState } from '../../host/protocol/devices.ts';
import { ask } from '../app/dialogs.tsx';
import { EndpointRow } from './EndpointRow.tsx';
import { plainInputsOf, useLastModel } from './patch-ports.ts';
import { changeOsc } from './store.ts';
import { TextField } from './TextField.tsx';

async function setNetwork(network: boolean): Promise<void> {
  const question = {
    title: 'Talk to other computers?',
    detail:
      'Any patch that you play may then send to the addresses set here. If you listen on a network address, anyone on that network can give inputs, read and set variables and stop the music.',
    answers: [{ value: 'allow', label: 'Allow', look: 'primary' }],
  } as const;
  if (!network || (await ask(question)) === 'allow') changeOsc({ network });
}

export function OscPage({ devices }: { devices: DevicesState }): ReactNode {
  const { osc } = devices.settings;
  const { problem, counts } = devices.osc;
  const inputs = plainInputsOf(useLastModel());
  const dropped = Object.entries({
    malformed: counts?.malformed,
    'past the limits': counts?.excess,
    'not taken by the patch': counts?.refused,
    'not sent': counts?.unsent,
  }).flatMap(([why, count]) => (count ? [`${count.toLocaleString('en-GB')} ${why}`] : []));

  function follow(input: string, path: string): void {
    const others = osc.bindings.filter((binding) => binding.input !== input);
    changeOsc({ bindings: path ? [...others, { input, path }] : others });
  }

  return (
    <div className="panel-body padded">
      {problem && (
        <p className="devices-note devices-trouble" role="alert">
          OSC is off: {problem}.
        </p>
      )}
      <h3 className="section-title">OSC</h3>
      <EndpointRow label="Listen on" endpoint={osc.listen} onChange={(listen) => changeOsc({ listen })} />
      <EndpointRow label="Send to" endpoint={osc.send} onChange={(send) => changeOsc({ send })} />
      <p className="devices-hint">
        Type a port to switch one on. <code>/{inputs[0]?.name ?? 'level'} 1</code> gives that input to the next unit,
        and a <code>send</code> box sends.
      </p>
      <label className="devices-check">
        <input
          type="checkbox"
          checked={osc.sendNotes}
          onChange={(event) => changeOsc({ sendNotes: event.target.checked })}
        />
        Send notes too, for Pd or Max
      </label>
      <label className="devices-check">
        <input type="checkbox" checked={osc.network} onChange={(event) => setNetwork(event.target.checked)} />
        Talk to other computers
      </label>
      {dropped.length > 0 && <p className="devices-hint">Dropped: {dropped.join(', ')}.</p>}

      <h3 className="section-title">Minuit server</h3>
      <div className="devices-row">
        <span>Our name</span>
        <TextField
          label="Our name in Minuit"
          className="devices-grow"
          value={osc.name}
          accepts={(text) => /^[\p{L}\d_.-]{1,64}$/u.test(text)}
          onChange={(name) => changeOsc({ name })}
        />
      </div>
      <EndpointRow label="Answer to" unset="auto" endpoint={osc.answer} onChange={(answer) => changeOsc({ answer })} />
      <p className="devices-hint">Inputs and variables can be discovered, read, set and followed at the port above.</p>

      <h3 className="section-title">Minuit client</h3>
      <EndpointRow label="Remote" endpoint={osc.remote} onChange={(remote) => changeOsc({ remote })} />
      {inputs.map(({ name }) => (
        <div className="devices-row" key={name}>
          <code className="clipped">{name}</code>
          <TextField
            label={`Remote path for ${name}`}
            className="devices-grow"
            placeholder="/remote/path"
            value={osc.bindings.find(({ input }) => input === name)?.path ?? ''}
            accepts={(text) => /^(\/\S{0,255})?$/.test(text)}
            onChange={(path) => follow(name, path)}
          />
        </div>
      ))}
      {inputs.length === 0 && <p className="devices-hint">The patch has no input that could follow a remote value.</p>}
    </div>
  );
}
