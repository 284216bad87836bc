import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Prose } from '../../help/Prose.tsx';
import { Button, IconButton } from '../../widgets/Button.tsx';
import { dismissNotice, type Notice, notifyError, useNotices } from '../notices.ts';

const ICONS = { plain: Info, good: CircleCheck, warning: TriangleAlert, error: CircleAlert };

function NoticeCard({ notice: { key, message, tone = 'plain', buttons } }: { notice: Notice }): ReactNode {
  const Icon = ICONS[tone];
  function answer(run: () => unknown): void {
    dismissNotice(key);
    Promise.resolve().then(run).catch(notifyError);
  }
  return (
    <div className="popup notice" data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className="notice-text">
        <Prose text={message} />
        {buttons && (
          <div className="notice-buttons">
            {buttons.map(({ label, run }) => (
              <Button key={label} onClick={() => answer(run)}>
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => dismissNotice(key)} />
    </div>
  );
}

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices">
      {notices.map((notice) => (
        <NoticeCard key={notice.key} notice={notice} />
      ))}
    </section>
  );
}
