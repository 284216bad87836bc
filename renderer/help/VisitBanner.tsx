import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { runAction } from '../actions/registry.ts';
import { useDocument } from '../document/store.ts';
import { Button } from '../widgets/Button.tsx';
import './help.css';

export function VisitBanner(): ReactNode {
  const waiting = useDocument(({ setAside }) => setAside?.file.name);
  if (waiting === undefined) return null;
  return (
    <div className="visit-banner">
      <Button icon={ArrowLeft} onClick={() => runAction('help.leave')}>
        <span className="clipped">Back to {waiting}</span>
      </Button>
      <span className="clipped">A help patch, to play with freely. Your own waits as you left it.</span>
    </div>
  );
}
