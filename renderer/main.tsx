import './app/no-eval.ts';
import './theme/fonts.css';
import './theme/tokens.css';
import './theme/base.css';
import './widgets/widgets.css';
import './widgets/overlays.css';
import { createRoot } from 'react-dom/client';
import { Frame } from './app/frame/Frame.tsx';
import { startEditor } from './app/start.ts';

await startEditor();
createRoot(document.getElementById('root') as HTMLElement).render(<Frame />);
