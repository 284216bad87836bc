import { useEffect, useState } from 'react';
import type { Patch } from '../../compiler/patch/patch.ts';
import { notifyError } from '../app/notices.ts';
import { compileWithUsedFiles } from '../files/used-files.ts';
import { previewModel } from '../run/audition.ts';

export interface Piece {
  patch: Patch;
  path: string;
}

/** Plays one piece at a time on the built-in synth, apart from the user's run, for as long as the caller is mounted. */
export function useListening(): [heard: Piece | undefined, hear: (piece: Piece | undefined) => void] {
  const [heard, hear] = useState<Piece>();
  useEffect(() => {
    if (!heard) return undefined;
    let wanted = true;
    let stop: (() => void) | undefined;
    compileWithUsedFiles(heard.patch, heard.path).then(({ model }) => {
      if (wanted && model) stop = previewModel(model);
    }, notifyError);
    return () => {
      wanted = false;
      stop?.();
    };
  }, [heard]);
  return [heard, hear];
}
