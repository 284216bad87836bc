import { Scan, Search, ZoomIn, ZoomOut } from 'lucide-react';
import { rememberPreference } from '../../connection/preferences.ts';
import { useCanvas } from '../state.ts';
import { boundsOfBoxes, ZOOM, zoomBy, zoomTo, zoomToFit } from '../view/viewport.ts';
import { boxesSelected, canvasActions, selectedIds } from './canvas-action.ts';

export const MINIMAP_PREFERENCE = 'canvas.minimap';

function toggleMinimap(): void {
  const minimap = !useCanvas.getState().minimap;
  useCanvas.setState({ minimap });
  rememberPreference(MINIMAP_PREFERENCE, minimap);
}

export const VIEWING_ACTIONS = [
  ...canvasActions('Edit', 'select', [
    {
      id: 'canvas.find',
      title: 'Find a box…',
      icon: Search,
      keys: ['Mod+F'],
      run: () => useCanvas.setState({ finding: {} }),
    },
  ]),
  ...canvasActions('View', 'zoom', [
    {
      id: 'canvas.zoomIn',
      title: 'Zoom in',
      icon: ZoomIn,
      keys: ['+', '=', 'Mod++', 'Mod+='],
      repeats: true,
      run: () => zoomBy(ZOOM.step),
    },
    {
      id: 'canvas.zoomOut',
      title: 'Zoom out',
      icon: ZoomOut,
      keys: ['-', 'Mod+-'],
      repeats: true,
      run: () => zoomBy(1 / ZOOM.step),
    },
    { id: 'canvas.actualSize', title: 'Actual size', keys: ['0', 'Mod+0'], run: () => zoomTo(1) },
    { id: 'canvas.fit', title: 'Zoom to fit', icon: Scan, keys: ['F'], run: () => zoomToFit() },
    {
      id: 'canvas.fitSelection',
      title: 'Zoom to the selection',
      keys: ['Shift+F'],
      enabled: boxesSelected(1),
      run: () => zoomToFit(boundsOfBoxes(selectedIds())),
    },
    {
      id: 'canvas.minimap',
      title: 'Minimap',
      keys: ['M'],
      checked: () => useCanvas.getState().minimap,
      run: toggleMinimap,
    },
  ]),
];
