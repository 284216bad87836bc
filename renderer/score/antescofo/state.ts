import { create } from 'zustand';
import type { Built, ScoreFile } from '../../../host/protocol/score.ts';

interface AntescofoState {
  file?: ScoreFile & { name: string; path: string };
  following: boolean;
  /** The followed score's `/ntcc` messages build the patch. */
  buildsAsPlayed: boolean;
  /** The port on which the host takes `/ntcc` messages. */
  port?: number;
  built?: Built;
}

export const useAntescofo = create<AntescofoState>(() => ({ following: false, buildsAsPlayed: false }));
