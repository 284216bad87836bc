import { CircleDot, Dices, OctagonX, Play, RotateCcw, Square, StepForward, Undo2 } from 'lucide-react';
import type { Action } from '../actions/registry.ts';
import { useDocument } from '../document/store.ts';
import { toggleBreakpoint } from '../run/breakpoints.ts';
import { changeSettings } from '../run/engine-link.ts';
import { selectUnit, shownUnit, useRun } from '../run/store.ts';
import { canGoBack, goBack, goOn, isPlaying, newSeed, panic, pause, play, step, stop } from '../run/transport.ts';
import { setLoudness, useSynth } from '../synth/output.ts';

function hasUnits(): boolean {
  return shownUnit(useRun.getState()) !== undefined;
}

function moveSelection(by: number): void {
  const run = useRun.getState();
  selectUnit(Math.max(run.history.first, Math.min(run.history.end - 1, (shownUnit(run) ?? 0) + by)));
}

const TRANSPORT: Omit<Action, 'menu'>[] = [
  {
    id: 'run.playPause',
    title: 'Play or pause',
    icon: Play,
    keys: ['Space'],
    run: () => (isPlaying(useRun.getState()) ? pause() : play()),
  },
  { id: 'transport.play', title: 'Play', icon: Play, paletteOnly: true, run: play },
  { id: 'transport.stop', section: 'run', title: 'Stop', icon: Square, keys: ['Shift+Space'], run: stop },
  { id: 'run.step', title: 'Step one unit', icon: StepForward, keys: ['F10'], repeats: true, run: step },
  {
    id: 'run.panic',
    title: 'Panic: silence every note',
    icon: OctagonX,
    keys: ['Mod+.', 'F4'],
    whileTyping: true,
    inDialogs: true,
    run: panic,
  },
];

const PAST: Omit<Action, 'menu'>[] = [
  {
    id: 'past.earlier',
    title: 'Show the unit before',
    keys: [','],
    repeats: true,
    enabled: hasUnits,
    run: () => moveSelection(-1),
  },
  {
    id: 'past.later',
    title: 'Show the unit after',
    keys: ['.'],
    repeats: true,
    enabled: hasUnits,
    run: () => moveSelection(1),
  },
  {
    id: 'past.follow',
    title: 'Follow the newest unit',
    enabled: () => useRun.getState().selectedUnit !== undefined,
    run: () => selectUnit(undefined),
  },
  {
    id: 'past.goBack',
    title: 'Go back to before this unit',
    icon: Undo2,
    enabled: () => canGoBack(useRun.getState()),
    run: () => goBack(),
  },
  {
    id: 'past.goOn',
    title: 'Go on from this unit',
    icon: RotateCcw,
    enabled: () => canGoBack(useRun.getState()),
    run: () => goOn(),
  },
  {
    id: 'past.goOnAnew',
    title: 'Go on from this unit with a new seed',
    icon: Dices,
    enabled: () => canGoBack(useRun.getState()),
    run: () => goOn(newSeed()),
  },
];

const SETTINGS: Omit<Action, 'menu'>[] = [
  {
    id: 'run.toggleBreakpoint',
    section: 'breakpoints',
    title: 'Breakpoint on the selected boxes',
    icon: CircleDot,
    keys: ['F9'],
    enabled: () => useDocument.getState().selection.boxes.size > 0,
    run: () => useDocument.getState().selection.boxes.forEach(toggleBreakpoint),
  },
  ...(['bar', 'unit'] as const).map((swapAt) => ({
    id: `edits.${swapAt}`,
    title: `Edits take effect at the next ${swapAt}`,
    checked: (): boolean => useRun.getState().settings.swapAt === swapAt,
    run: (): void => changeSettings({ swapAt }),
  })),
  {
    id: 'synth.mute',
    title: 'Mute the built-in synth',
    checked: () => useSynth.getState().muted,
    run: () => setLoudness({ muted: !useSynth.getState().muted }),
  },
];

export const RUN_ACTIONS: readonly Action[] = [...TRANSPORT, ...PAST, ...SETTINGS].map((action) => ({
  ...action,
  menu: 'Run',
}));
