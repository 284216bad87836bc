import { Shapes } from 'lucide-react';
import type { Feature } from '../app/contributions.ts';
import { preference } from '../connection/preferences.ts';
import { ARRANGING_ACTIONS } from './actions/arranging.ts';
import { CLIPBOARD_ACTIONS, listenToClipboard } from './actions/clipboard.ts';
import { PATCHING_ACTIONS } from './actions/patching.ts';
import { SELECTING_ACTIONS } from './actions/selecting.ts';
import { MINIMAP_PREFERENCE, VIEWING_ACTIONS } from './actions/viewing.ts';
import { Canvas } from './Canvas.tsx';
import { recallKeySound } from './controls/key-sound.ts';
import { Palette } from './palette/Palette.tsx';
import { useCanvas } from './state.ts';

export default {
  canvas: Canvas,
  panels: [{ id: 'boxes', title: 'Boxes', icon: Shapes, dock: 'left', order: 10, component: Palette }],
  actions: [...PATCHING_ACTIONS, ...CLIPBOARD_ACTIONS, ...SELECTING_ACTIONS, ...ARRANGING_ACTIONS, ...VIEWING_ACTIONS],
  start: () => {
    useCanvas.setState({ minimap: preference<boolean>(MINIMAP_PREFERENCE, true) });
    recallKeySound();
    listenToClipboard();
  },
} satisfies Feature;
