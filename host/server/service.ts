import type { ZodType } from 'zod';
import type { Desktop } from '../desktop/desktop.ts';
import type { ChosenFiles } from '../files/chosen-files.ts';
import type { EventName, Events, Params, Progress, RequestName, Result } from '../protocol/core.ts';
import type { Settings } from '../settings/settings.ts';

/** One window or tab of the editor. It stays the same object while its page reloads. */
export interface EditorWindow {
  readonly id: string;
  readonly connected: boolean;
  /** The bytes sent that the page has not taken yet, so that a stream of events can hold back. */
  readonly backlog: number;
  /** Dropped while the page is away. */
  emit<Name extends EventName>(name: Name, data: Events[Name]): void;
  /** Called once, when the page has gone and not come back within a reload's time, or the host stops. */
  onClosed(listener: () => void | Promise<void>): void;
}

export interface Call<Name extends RequestName> {
  window: EditorWindow;
  /** Aborted when the page cancels the request or goes away. */
  signal: AbortSignal;
  progress(report: Progress<Name>): void;
}

/** Throw a `Refusal` to fail with a message. */
export type Handler<Name extends RequestName> = (
  params: Params<Name>,
  call: Call<Name>,
) => Result<Name> | Promise<Result<Name>>;

export interface Host {
  handle<Name extends RequestName>(name: Name, params: ZodType<Params<Name>>, handler: Handler<Name>): void;
  /** Tells every window. */
  broadcast<Name extends EventName>(name: Name, data: Events[Name]): void;
  /** Awaited before the host stops. */
  onStop(listener: () => void | Promise<void>): void;
  readonly windows: ReadonlyMap<string, EditorWindow>;
  /** The only way to a path that a page names. */
  readonly files: ChosenFiles;
  readonly settings: Settings;
  /** Where settings and drafts are kept. */
  readonly dataFolder: string;
  /** Absent when the editor runs in a browser. */
  readonly desktop?: Desktop;
}

/** The default export of each `*.service.ts` under `host/`, which the server calls as it starts. */
export type Service = (host: Host) => void;
