import { ChevronLeft, ChevronRight, Volume2, VolumeX } from 'lucide-react';
import { type PointerEvent, type ReactNode, useEffect, useState } from 'react';
import type { Control } from '../../../compiler/compilation.ts';
import { noteName } from '../../inspector/readings.ts';
import { giveInput, releaseKey, strikeKey } from '../../run/inputs.ts';
import { soundKey, switchKeySound, useKeySound } from './key-sound.ts';

/** Where each note of an octave starts, in white keys. */
const PLACES = [0, 0.68, 1, 1.72, 2, 3, 3.66, 4, 4.7, 5, 5.74, 6];
const SPAN = 24;
const WHITE_KEYS = 15;

interface Stroke {
  pitch: number;
  velocity: number;
}

/** Two octaves that slide over the input's range. Nearer the player's end of a key is louder. */
export function Keys({ control: { input, gives, min, max } }: { control: Control }): ReactNode {
  const least = Math.max(0, 12 * Math.floor(min / 12));
  const most = Math.max(least, 12 * Math.ceil((Math.min(max, 127) - SPAN) / 12));
  const [wanted, setLowest] = useState(48);
  const lowest = Math.min(most, Math.max(least, wanted));
  const [stroke, setStroke] = useState<Stroke>();
  const sounding = useKeySound(({ on }) => on);

  useEffect(() => {
    if (!stroke) return undefined;
    const { pitch, velocity } = stroke;
    soundKey(pitch, velocity);
    if (gives === 'port') strikeKey(pitch, velocity, input);
    else giveInput(input, gives === 'set' ? [pitch] : pitch);
    return gives === 'port' ? () => releaseKey(pitch, input) : undefined;
  }, [stroke, gives, input]);

  function strike(event: PointerEvent, pitch: number): void {
    if (event.buttons !== 1) return;
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const depth = Math.min(1, Math.max(0, (event.clientY - top) / height));
    setStroke({ pitch, velocity: Math.round(50 + 77 * depth) });
  }

  const release = (): void => setStroke(undefined);
  return (
    <>
      <div className="canvas-octaves nodrag">
        <button
          type="button"
          aria-label="Hear the keys"
          title="Hear the keys"
          aria-pressed={sounding}
          onClick={switchKeySound}
        >
          {sounding ? <Volume2 aria-hidden /> : <VolumeX aria-hidden />}
        </button>
        <button
          type="button"
          aria-label="Octave down"
          disabled={lowest <= least}
          onClick={() => setLowest(lowest - 12)}
        >
          <ChevronLeft aria-hidden />
        </button>
        <button type="button" aria-label="Octave up" disabled={lowest >= most} onClick={() => setLowest(lowest + 12)}>
          <ChevronRight aria-hidden />
        </button>
      </div>
      <div className="canvas-keys nodrag" onPointerUp={release} onPointerLeave={release} onPointerCancel={release}>
        {Array.from({ length: SPAN + 1 }, (_, step) => lowest + step).map((pitch) => (
          <button
            key={pitch}
            type="button"
            tabIndex={-1}
            aria-label={noteName(pitch)}
            aria-pressed={stroke?.pitch === pitch}
            data-black={!Number.isInteger(PLACES[pitch % 12]) || undefined}
            disabled={pitch < min || pitch > max}
            style={{ left: `${(100 * (7 * Math.floor((pitch - lowest) / 12) + PLACES[pitch % 12])) / WHITE_KEYS}%` }}
            onPointerDown={(event) => strike(event, pitch)}
            onPointerEnter={(event) => stroke && strike(event, pitch)}
          >
            {pitch % 12 === 0 && noteName(pitch)}
          </button>
        ))}
      </div>
    </>
  );
}
