import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { LOOPBACK } from '../../runtime/osc/endpoint.ts';

export interface Admitted {
  /** What follows the token in the address, still escaped. */
  path: string;
  query: URLSearchParams;
}

/** Lets in only the editor's own page: the secret in the path, our own name as Host, and no other Origin. */
export class Gate {
  private readonly prefix = `/${randomBytes(18).toString('base64url')}/`;

  constructor(private readonly port: number) {}

  get url(): string {
    return `http://${LOOPBACK}:${this.port}${this.prefix}`;
  }

  admit({ headers: { host, origin }, url = '' }: IncomingMessage): Admitted | undefined {
    // Another name for this address is how a web page would reach it through its own DNS.
    if (host !== `${LOOPBACK}:${this.port}` && host !== `localhost:${this.port}`) return undefined;
    if (origin !== undefined && origin !== `http://${host}`) return undefined;
    const given = Buffer.from(url.slice(0, this.prefix.length));
    if (given.length !== this.prefix.length || !timingSafeEqual(given, Buffer.from(this.prefix))) return undefined;
    const [path, ...query] = url.slice(this.prefix.length).split('?');
    return { path, query: new URLSearchParams(query.join('?')) };
  }
}
