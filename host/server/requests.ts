import * as z from 'zod';
import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import type { Params, RequestName } from '../protocol/core.ts';
import { Refusal } from '../refusal.ts';
import type { EditorWindow, Handler } from './service.ts';

/** The schema of a request that takes `Nothing`. */
export const NO_PARAMS = z.strictObject({});

interface AnyCall {
  window: EditorWindow;
  signal: AbortSignal;
  progress(report: unknown): void;
}

/** The handler of each request, behind the check of its parameters. */
export class RequestTable {
  private readonly handlers = new Map<string, (params: unknown, call: AnyCall) => unknown>();

  add<Name extends RequestName>(name: Name, schema: z.ZodType<Params<Name>>, handler: Handler<Name>): void {
    if (this.handlers.has(name)) throw new Error(`two services handle ${name}`);
    this.handlers.set(name, (params, call) => {
      const checked = schema.safeParse(params);
      if (checked.success) return handler(checked.data, call);
      const [{ path, message }] = checked.error.issues;
      throw new Refusal(`The request ${name} is malformed at ${excerpt(['params', ...path].join('.'))}: ${message}`);
    });
  }

  async answer(name: string, params: unknown, call: AnyCall): Promise<unknown> {
    const handler = this.handlers.get(name);
    if (!handler) throw new Refusal(`The host knows no request ${excerpt(name)}.`);
    return handler(params, call);
  }
}
