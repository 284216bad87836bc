export interface Endpoint {
  host: string;
  port: number;
}

export const LOOPBACK = '127.0.0.1';

/** Judged by the text alone, so that no name is looked up before the user has agreed to use the network. */
export function isThisMachine(host: string): boolean {
  return /^(localhost|::1|127(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})$/i.test(host);
}

/** `9000`, `host:9000` or `[::1]:9000`. */
export function parseEndpoint(text: string): Endpoint | undefined {
  const match = /^(?:(?:\[([\da-f:.]+)\]|([\w.-]+)):)?(\d{1,5})$/i.exec(text.trim());
  const port = Number(match?.[3]);
  return match && port >= 1 && port <= 65_535 ? { host: match[1] ?? match[2] ?? LOOPBACK, port } : undefined;
}

export function describeEndpoint({ host, port }: Endpoint): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}
