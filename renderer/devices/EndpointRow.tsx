import { type ReactNode, useState } from 'react';
import type { Endpoint } from '../../host/protocol/devices.ts';
import { TextField } from './TextField.tsx';

const THIS_COMPUTER = '127.0.0.1';

interface EndpointRowProps {
  label: string;
  endpoint: Endpoint | undefined;
  /** What the port's field says while it is empty. */
  unset?: string;
  onChange: (endpoint: Endpoint | undefined) => void;
}

/** An address and a port. It is off while the port is empty. */
export function EndpointRow({ label, endpoint, unset = 'off', onChange }: EndpointRowProps): ReactNode {
  const [hostWhileOff, setHostWhileOff] = useState(THIS_COMPUTER);
  const host = endpoint?.host ?? hostWhileOff;
  return (
    <div className="devices-row">
      <span>{label}</span>
      <TextField
        label={`${label}: address`}
        className="devices-grow"
        value={host}
        accepts={(text) => /^([\w.-]{0,253}|[\da-f.]*:[\da-f.]*:[\da-f:.]*)$/i.test(text)}
        onChange={(text) => {
          setHostWhileOff(text || THIS_COMPUTER);
          if (endpoint) onChange({ ...endpoint, host: text || THIS_COMPUTER });
        }}
      />
      <TextField
        label={`${label}: port`}
        className="devices-port"
        placeholder={unset}
        value={endpoint ? String(endpoint.port) : ''}
        accepts={(text) => text === '' || (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65_535)}
        onChange={(text) => onChange(text ? { host, port: Number(text) } : undefined)}
      />
    </div>
  );
}
