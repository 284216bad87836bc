import { type Command, InvalidArgumentError } from 'commander';
import { type Endpoint, LOOPBACK, parseEndpoint } from '../../runtime/osc/endpoint.ts';
import type { MinuitBinding } from '../../runtime/osc/minuit-client.ts';
import { MINUIT_NAME, NO_OSC, type OscSettings } from '../../runtime/osc/settings.ts';
import { wholeNumber } from '../cli/flag-values.ts';
import { Refusal } from '../refusal.ts';

export interface DeviceFlags {
  in?: string[];
  out?: string[];
  virtualIn?: string[];
  virtualOut?: string[];
  clockIn?: string[];
  clockOut?: string[];
  oscIn?: number;
  oscHost?: string;
  oscOut?: Endpoint;
  oscNotes?: boolean;
  minuitName?: string;
  minuitOut?: Endpoint;
  minuitRemote?: Endpoint;
  minuitBind?: MinuitBinding[];
}

function another(text: string, earlier: string[] = []): string[] {
  if (text.trim() === '') throw new InvalidArgumentError('Give a name.');
  return [...earlier, text];
}

function endpoint(text: string): Endpoint {
  const parsed = parseEndpoint(text);
  if (!parsed) throw new InvalidArgumentError('Give HOST:PORT, such as 127.0.0.1:9001, or just the port.');
  return parsed;
}

function minuitName(text: string): string {
  if (!MINUIT_NAME.test(text)) throw new InvalidArgumentError('Use letters, digits, "_", "." and "-".');
  return text;
}

function anotherBinding(text: string, earlier: MinuitBinding[] = []): MinuitBinding[] {
  const match = /^([^=]+)=(\/.*)$/.exec(text.normalize());
  if (!match) throw new InvalidArgumentError('Give INPUT=/remote/path, such as level=/mixer/gain.');
  return [...earlier, { input: match[1].replace(/\s/g, ''), path: match[2] }];
}

export function addOutputFlags(command: Command): void {
  command
    .option('--out <[port=]device>', 'a MIDI output, by any part of its name; may be given more than once', another)
    .option('--virtual-out <[port=]name>', 'make a MIDI port that other programs can listen to', another)
    .option('--clock-out <device>', 'send MIDI clock there', another)
    .option('--osc-out <host:port>', 'where send(…) goes', endpoint)
    .option('--osc-notes', 'send notes and controllers to --osc-out too, as /talea/note and so on');
}

export function addInputFlags(command: Command): void {
  command
    .option('--in <[port=]device>', 'a MIDI input, by any part of its name; may be given more than once', another)
    .option('--virtual-in <[port=]name>', 'make a MIDI port that other programs can play into', another)
    .option('--clock-in <device>', 'hear MIDI clock, and nothing else, from there', another)
    .option('--osc-in <port>', 'the UDP port for OSC and Minuit; 0 takes a free one', wholeNumber(0, 65_535))
    .option('--osc-host <address>', `the address to listen on (default: ${LOOPBACK}, this computer only)`)
    .option('--minuit-name <name>', `our name in Minuit (default: ${NO_OSC.name})`, minuitName)
    .option('--minuit-out <host:port>', "where Minuit's answers go (default: --osc-out, or whoever asked)", endpoint)
    .option('--minuit-remote <host:port>', 'the Minuit application that --minuit-bind reads', endpoint)
    .option('--minuit-bind <input=/path>', 'make an input follow a remote value', anotherBinding);
}

/** Whoever types another machine's address has agreed to use it. */
export function oscSettings(flags: DeviceFlags): OscSettings {
  if (flags.oscNotes && !flags.oscOut) throw new Refusal('--osc-notes needs somewhere to go; add --osc-out HOST:PORT');
  if (flags.oscHost && flags.oscIn === undefined) throw new Refusal('--osc-host needs a port; add --osc-in PORT');
  if (!flags.minuitBind !== !flags.minuitRemote) throw new Refusal('--minuit-bind and --minuit-remote go together');
  return {
    listen: flags.oscIn === undefined ? undefined : { host: flags.oscHost || LOOPBACK, port: flags.oscIn },
    send: flags.oscOut,
    sendNotes: flags.oscNotes ?? false,
    network: true,
    name: flags.minuitName ?? NO_OSC.name,
    answer: flags.minuitOut,
    remote: flags.minuitRemote,
    bindings: flags.minuitBind ?? [],
  };
}
