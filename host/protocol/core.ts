/**
 * Every request that the editor can make, by name. A feature adds its own from its file in this folder:
 * `declare module './core.ts' { interface Requests { 'feature/verb': { params: …; result: …; progress?: … } } }`
 */
export interface Requests {
  'host/about': { params: Nothing; result: About };
}

/** What the host says unasked, by name. Features add to it as they add to `Requests`. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by each feature's declarations
export interface Events {}

export type Nothing = Record<string, never>;

export interface About {
  version: string;
  platform: string;
  /** The page is in the desktop shell, which has native menus and file dialogs. */
  desktop: boolean;
}

export type RequestName = keyof Requests;
export type Params<Name extends RequestName> = Requests[Name]['params'];
export type Result<Name extends RequestName> = Requests[Name]['result'];
export type Progress<Name extends RequestName> = Requests[Name] extends { progress: infer Report } ? Report : never;
export type EventName = keyof Events;

export interface Failure {
  /** `internal` is a fault of Talea's own. */
  kind: 'refused' | 'limit' | 'cancelled' | 'internal';
  /** Fit to show as it is. */
  message: string;
}

/** Sent as JSON over the WebSocket at `socket?window=ID`, beside the page. A reloaded page keeps its ID. */
export type PageMessage =
  { type: 'request'; id: number; name: string; params: unknown } | { type: 'cancel'; id: number };

/** A request gets any number of `progress` messages, then one `result` or one `failure`. */
export type HostMessage =
  | { type: 'result'; id: number; result: unknown }
  | { type: 'failure'; id: number; failure: Failure }
  | { type: 'progress'; id: number; progress: unknown }
  | { type: 'event'; name: string; data: unknown };
