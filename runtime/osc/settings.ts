import type { Endpoint } from './endpoint.ts';
import type { MinuitBinding } from './minuit-client.ts';

export interface OscSettings {
  /** Where inputs and Minuit requests arrive. */
  listen?: Endpoint;
  /** Where `send` goes. */
  send?: Endpoint;
  /** Notes and controllers go there too, under `/talea/`. */
  sendNotes: boolean;
  /** The user has agreed to talk to other machines. Without that, only the loopback address is used. */
  network: boolean;
  /** Our name in Minuit. */
  name: string;
  /** Where Minuit's answers go. When absent: where `send` goes, or else back to whoever asked. */
  answer?: Endpoint;
  /** The Minuit application whose values the `bindings` follow. */
  remote?: Endpoint;
  bindings: MinuitBinding[];
}

export const NO_OSC: OscSettings = { sendNotes: false, network: false, name: 'talea', bindings: [] };

/** Minuit's addresses begin with the name, so it cannot hold the signs that end it. */
export const MINUIT_NAME = /^[\p{L}\d_.-]{1,64}$/u;
