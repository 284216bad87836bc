import { LayoutGrid } from 'lucide-react';
import type { Feature } from '../app/contributions.ts';
import { showWelcome } from './welcome.tsx';

export default {
  actions: [
    {
      id: 'gallery.show',
      title: 'Examples and recent files…',
      menu: 'File',
      section: 'new and open',
      icon: LayoutGrid,
      keys: ['Mod+Shift+O'],
      whileTyping: true,
      run: showWelcome,
    },
  ],
} satisfies Feature;
