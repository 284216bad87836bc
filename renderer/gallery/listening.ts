import { useEffect, useState } from 'react';
import { notifyError } from '../app/notices.ts';
import { compileDocument } from '../document/compile.ts';
import { readFile } from '../files/open.ts';
import { previewModel } from '../run/audition.ts';

/** Plays one shipped patch at a time on the built-in synth, apart from the user's run, while the caller is mounted. */
export function useListening(): [heard: string | undefined, toggle: (path: string | undefined) => void] {
  const [heard, setHeard] = useState<string>();
  useEffect(() => {
    if (heard === undefined) return undefined;
    let wanted = true;
    let stop: (() => void) | undefined;
    readFile(heard)
      .then(({ patch, used }) => {
        const { model } = compileDocument(patch, used);
        if (wanted && model) stop = previewModel(model);
      })
      .catch(notifyError);
    return () => {
      wanted = false;
      stop?.();
    };
  }, [heard]);
  return [heard, (path) => setHeard(path === heard ? undefined : path)];
}
