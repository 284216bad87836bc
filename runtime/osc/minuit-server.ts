import type { OscMessage, OscValue } from './packet.ts';

export interface MinuitNode {
  /** Absent for a node that holds data. */
  children?: readonly string[];
  /** Such as `value`, `type`, `service` and `rangeBounds`. A value that is unknown is an empty list. */
  attributes: Readonly<Record<string, readonly OscValue[]>>;
}

/** Finds a node by the parts of its path; the root has none. */
export type MinuitTree = (path: readonly string[]) => MinuitNode | undefined;

export type Reply = (message: OscMessage) => void;

const MOST_LISTENS = 1024;

const REQUEST = /^([^/?:!][^?:!]*)\?(namespace|get|listen)$/;

interface Listen {
  target: string;
  reply: Reply;
  last: string;
}

/** Answers Minuit's requests about a tree of nodes. A set is a plain OSC message, and is left to the caller. */
export class MinuitServer {
  private readonly listens = new Map<string, Listen>();

  constructor(
    private readonly name: string,
    private readonly tree: MinuitTree,
  ) {}

  /** Returns whether the message was a request. */
  answer({ address, values }: OscMessage, reply: Reply): boolean {
    const request = REQUEST.exec(address);
    if (!request) return false;
    const [, client, operation] = request;
    const target = String(values[0] ?? '/');
    const found = operation === 'namespace' ? this.describe(target) : this.read(target);
    if (found && operation !== 'listen') reply({ address: `${this.name}:${operation}`, values: [target, ...found] });
    else if (!found || !this.listen(client, target, values[1], reply)) {
      reply({ address: `${this.name}!${operation}`, values: [target] });
    }
    return true;
  }

  /** Tells the listeners of each value that has changed. */
  announce(): void {
    for (const listen of this.listens.values()) {
      const values = this.read(listen.target) ?? [];
      const printed = JSON.stringify(values);
      if (printed === listen.last) continue;
      listen.last = printed;
      if (values.length > 0) listen.reply({ address: `${this.name}:listen`, values: [listen.target, ...values] });
    }
  }

  private listen(client: string, path: string, mode: OscValue | undefined, reply: Reply): boolean {
    const target = path.includes(':') ? path : `${path}:value`;
    const key = `${client} ${target}`;
    const last = this.listens.get(key)?.last ?? '[]';
    this.listens.delete(key);
    if (mode === 'disable') return true;
    if (this.listens.size >= MOST_LISTENS) return false;
    this.listens.set(key, { target, reply, last });
    return true;
  }

  private find(path: string): MinuitNode | undefined {
    return this.tree(path.split('/').filter(Boolean));
  }

  private read(target: string): readonly OscValue[] | undefined {
    const [path, attribute = 'value'] = target.split(':');
    const attributes = this.find(path)?.attributes;
    return attributes && Object.hasOwn(attributes, attribute) ? attributes[attribute] : undefined;
  }

  private describe(path: string): OscValue[] | undefined {
    const node = this.find(path);
    if (!node) return undefined;
    const attributes = ['attributes={', ...Object.keys(node.attributes), '}'];
    if (!node.children) return ['Data', ...attributes];
    return [/^\/*$/.test(path) ? 'Application' : 'Container', 'nodes={', ...node.children, '}', ...attributes];
  }
}
