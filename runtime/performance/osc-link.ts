import type { Milliseconds, TimeSource } from '../clock/time.ts';
import type { MidiMessage } from '../midi/message.ts';
import { describeEndpoint, type Endpoint, isThisMachine } from '../osc/endpoint.ts';
import { MinuitClient } from '../osc/minuit-client.ts';
import { type MinuitNode, MinuitServer, type Reply } from '../osc/minuit-server.ts';
import { findDeclaration, readSetting, toInputValue, VARIABLE } from '../osc/model-inputs.ts';
import { findModelNode } from '../osc/model-tree.ts';
import type { OscMessage, OscValue } from '../osc/packet.ts';
import { type DropCounts, OscReceiver } from '../osc/receiver.ts';
import type { OscSettings } from '../osc/settings.ts';
import { OscError, OscSocket, type PacketHandler, resolveEndpoint } from '../osc/socket.ts';
import type { Inputs, InputValue } from '../tree/unit.ts';
import type { Performer } from './contract.ts';
import { MOST_INPUTS } from './live-inputs.ts';
import { isCommand, midiAsOsc, obeyCommand } from './osc-commands.ts';

export interface OscCounts extends DropCounts {
  /** Well formed, but not something that the model takes. */
  refused: number;
  unsent: number;
}

export interface OscObserver {
  message?(direction: 'in' | 'out', message: OscMessage): void;
  refused?(address: string, reason: string): void;
}

/** Where a performance's own messages go, to leave at their time. Minuit's do not wait. */
export interface OscOutlet {
  /** Messages that the system would not take. */
  readonly unsent: number;
  /** The notes that were started at the address before are ended. */
  aimOsc(target: Endpoint | undefined): void;
  sendOsc(message: OscMessage, time: Milliseconds): void;
  sendMidiAsOsc(message: MidiMessage, time: Milliseconds): void;
}

/** Connects a performer to OSC and Minuit. */
export class OscLink {
  private readonly sockets: OscSocket[] = [];
  private readonly receiver: OscReceiver;
  private readonly server: MinuitServer;
  private readonly lastGiven = new Map<string, InputValue>();
  private listening: OscSocket | undefined;
  private client: MinuitClient | undefined;
  private answer: Reply | undefined;
  private stopListening: (() => void) | undefined;
  private refused = 0;
  private unsent = 0;

  private constructor(
    private readonly performer: Performer,
    private readonly time: TimeSource,
    private readonly outlet: OscOutlet,
    private readonly settings: OscSettings,
    private readonly observer: OscObserver,
  ) {
    this.receiver = new OscReceiver(time, (message, sender) => this.receive(message, sender));
    this.server = new MinuitServer(settings.name, (path) => this.findNode(path));
  }

  /** Throws `OscError`, with nothing left open. */
  static async open(
    performer: Performer,
    time: TimeSource,
    outlet: OscOutlet,
    settings: OscSettings,
    observer: OscObserver = {},
  ): Promise<OscLink> {
    const { listen, send, answer, remote, network } = settings;
    const outside = [listen, send, answer, remote].find((endpoint) => endpoint && !isThisMachine(endpoint.host));
    if (outside && !network)
      throw new OscError(`${describeEndpoint(outside)} reaches other computers, which you have not allowed`);
    const link = new OscLink(performer, time, outlet, settings, observer);
    try {
      await link.connect();
    } catch (error) {
      await link.close();
      throw error;
    }
    return link;
  }

  /** The port that it listens on. */
  get port(): number | undefined {
    return this.listening?.port;
  }

  get counts(): OscCounts {
    return { ...this.receiver.dropped, refused: this.refused, unsent: this.unsent + this.outlet.unsent };
  }

  async close(): Promise<void> {
    this.stopListening?.();
    this.receiver.close();
    this.client?.close();
    if (this.client) for (const { input } of this.settings.bindings) this.performer.hold(input, undefined);
    this.outlet.aimOsc(undefined);
    await Promise.all(this.sockets.map((socket) => socket.close()));
  }

  private async connect(): Promise<void> {
    const { listen, send, answer, remote, name, bindings } = this.settings;
    const receive: PacketHandler = (packet, sender) => this.receiver.receive(packet, sender);
    const target = send && (await resolveEndpoint(send));
    const answered = answer ?? target;
    this.answer = listen && answered && (await this.openTowards(answered));
    if (remote && bindings.length > 0) {
      const answers = new OscReceiver(this.time, (message) => this.client?.receive(message));
      this.client = new MinuitClient(this.time, {
        name,
        bindings,
        send: await this.openTowards(remote, (packet, sender) => answers.receive(packet, sender)),
        changed: (input, values) => this.follow(input, values),
        missing: (path) => this.refuse(path, `${describeEndpoint(remote)} has no such value`),
      });
    }
    if (listen) {
      this.listening = await OscSocket.listen(listen, receive);
      this.sockets.push(this.listening);
    }
    this.outlet.aimOsc(target);
    this.stopListening = this.performer.listen({
      osc: (address, values, time) => target && this.send({ address, values }, time),
      midi: (_port, message, time) => target && this.sendMidi(message, time),
      unit: ({ inputs }) => {
        if (this.listening) this.remember(inputs);
        this.server.announce();
      },
    });
  }

  private send(message: OscMessage, time: Milliseconds): void {
    this.outlet.sendOsc(message, time);
    this.observer.message?.('out', message);
  }

  private sendMidi(message: MidiMessage, time: Milliseconds): void {
    const asOsc = this.settings.sendNotes && midiAsOsc(message);
    if (!asOsc) return;
    this.outlet.sendMidiAsOsc(message, time);
    this.observer.message?.('out', asOsc);
  }

  private async openTowards(endpoint: Endpoint, receive: PacketHandler = () => undefined): Promise<Reply> {
    const target = await resolveEndpoint(endpoint);
    const socket = await OscSocket.towards(target, receive);
    this.sockets.push(socket);
    return (message) => this.transmit(socket, target, message);
  }

  private transmit(socket: OscSocket, target: Endpoint, message: OscMessage): void {
    socket.send(target, message, () => this.unsent++);
    this.observer.message?.('out', message);
  }

  private receive(message: OscMessage, sender: Endpoint): void {
    const { performer, listening } = this;
    this.observer.message?.('in', message);
    const reply: Reply = this.answer ?? ((answer) => listening && this.transmit(listening, sender, answer));
    if (this.server.answer(message, reply) || this.client?.receive(message)) return;
    // An answer from another Minuit application is never answered, or two of them would go on for ever.
    if (!message.address.startsWith('/')) this.refuse(message.address, 'it is no address and no Minuit request');
    else if (isCommand(message)) this.refuse(message.address, obeyCommand(performer, message));
    else if (message.address === '/tick' && performer.transport.clock === 'osc') performer.tick();
    else this.refuse(message.address, this.give(message));
  }

  private give(message: OscMessage): string | undefined {
    const { model } = this.performer;
    if (!model) return 'no model is loaded';
    const input = readSetting(model, message);
    if ('refusal' in input) return message.address === '/tick' ? 'the clock is not osc' : input.refusal;
    const refusal = this.performer.give(input.name, input.value);
    if (refusal === undefined) this.remember({ [input.name]: input.value });
    return refusal;
  }

  private follow(input: string, values: readonly OscValue[]): void {
    const { model } = this.performer;
    const declaration = model && findDeclaration(model, input.split('[')[0]);
    const value = declaration && toInputValue(declaration.type, values);
    if (!declaration) this.refuse(input, 'the model has no such input');
    else this.refuse(input, value === undefined ? 'the remote value does not fit' : this.performer.hold(input, value));
  }

  private remember(inputs: Inputs): void {
    if (this.lastGiven.size > MOST_INPUTS) this.lastGiven.clear();
    for (const name in inputs) if (!name.startsWith(VARIABLE)) this.lastGiven.set(name, inputs[name]);
  }

  private refuse(address: string, reason: string | undefined): void {
    if (reason === undefined) return;
    this.refused++;
    this.observer.refused?.(address, reason);
  }

  private findNode(path: readonly string[]): MinuitNode | undefined {
    const { model, machine } = this.performer;
    return model && machine && findModelNode({ model, machine, lastGiven: this.lastGiven }, path);
  }
}
