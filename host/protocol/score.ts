import type { Diagnostic, Outcome } from '../../compiler/diagnostics/diagnostic.ts';
import type { Move } from '../../compiler/score/edits.ts';
import type { Rule } from '../../compiler/score/network.ts';
import type { Score } from '../../compiler/score/score.ts';
import type { Model } from '../../runtime/tree/model.ts';

/** The earliest start and the latest end that the rules leave to an object; `null` when nothing bounds it. */
export interface Room {
  from: number;
  to: number | null;
}

/** What the composer has taken hold of: whole objects, or one end of one. */
export type Handle = 'whole' | 'start' | 'end';

/** The moves that make a changed score keep its rules, or a smallest set of rules that cannot all hold. */
export type Settlement = { moves: Move[] } | { clash: Rule[] };

/** What the `/ntcc` messages have built so far. */
export interface Built {
  /** Absent until `/ntcc` has named the variables. */
  model?: Model;
  complete: boolean;
  messages: number;
  /** The latest messages, oldest first, each with its number and the reason if it was refused. */
  recent: { number: number; text: string; problem?: string }[];
}

export interface ScoreFile {
  text: string;
  events: number;
  warnings: Diagnostic[];
  /** What playing it through builds. */
  imported: Outcome<Model>;
}

export interface Following {
  /** 0 before the first. */
  event: number;
  label?: string;
  line: number;
  beat: number;
  tempo: number;
  /** Only when it has changed. */
  built?: Built;
  problem?: string;
}

declare module './core.ts' {
  interface Requests {
    /** By object id. */
    'score/rooms': { params: { score: Score }; result: [string, Room][] };
    /** One of `keep` stays where it is if it can: the one for which the others move least. */
    'score/settle': { params: { score: Score; keep: string[] }; result: Settlement };
    'score/grab': { params: { score: Score; ids: string[]; handle: Handle }; result: null };
    /** The moves for a drag of `by` units from where the last grab began. */
    'score/drag': { params: { by: number }; result: Move[] };

    'antescofo/open': { params: { path: string }; result: ScoreFile };
    /** Takes `/ntcc` messages on a UDP port, and answers Minuit there. Gives the port. */
    'antescofo/listen': { params: { port: number; answerPort?: number; network: boolean }; result: number };
    'antescofo/stop': { params: Nothing; result: null };
    /** The port that this window listens on, for a page that has been reloaded. */
    'antescofo/port': { params: Nothing; result: number | null };
  }
  interface Events {
    'antescofo/built': Built;
  }
}

declare module './engine.ts' {
  interface EngineExtensions {
    /** The setting is the text of an Antescofo score. */
    follow: { setting: string | null; report: Following | null };
  }
}
