import { create } from 'zustand';
import type { PatchCompilation } from '../../compiler/compilation.ts';
import type { NewBox } from '../../compiler/edit/typed-box.ts';
import type { Point } from '../../compiler/layout/geometry.ts';
import type { Patch } from '../../compiler/patch/patch.ts';

/** A box that is being typed. The document, and so the music, changes only when the typing ends. */
export interface Typing {
  text: string;
  /** A box of the document, or where a new one goes. */
  target: { box: string } | Omit<NewBox, 'text'>;
}

/** The patch as it would be if the typing ended now. */
export interface Draft {
  patch: Patch;
  compilation: PatchCompilation;
  /** The box that is being typed, and the text that this draft was made from. */
  box: string;
  text: string;
}

export interface CanvasState {
  typing?: Typing;
  draft?: Draft;
  /** The box or wire whose mistakes the pointer asks for. */
  hovered?: { kind: 'box' | 'wire'; id: string };
  /** A box or a wire is being dragged. */
  dragging: boolean;
  /** The wire that the dragged box would go onto. */
  dropWire?: string;
  /** Why the wire that is being drawn, or was just dropped, cannot be. The point is on the canvas. */
  refusal?: { reason: string; at: Point };
  /** Where the context menu stands in the window. */
  menuAt?: Point;
  /** A new object each time that the find bar should take the keyboard. */
  finding?: object;
  minimap: boolean;
  /** So many boxes are in sight that they are painted as one picture; see `sketch/`. */
  crowded: boolean;
}

export const useCanvas = create<CanvasState>(() => ({ dragging: false, minimap: true, crowded: false }));
