import { create } from 'zustand';

export interface NoticeOptions {
  tone?: 'plain' | 'good' | 'warning' | 'error';
  /** Replaces the notice with the same key; the message itself when absent. */
  key?: string;
  /** It stays until it is dismissed, as an error or a notice with buttons always does. */
  lasting?: boolean;
  buttons?: readonly { label: string; run: () => unknown }[];
}

export interface Notice extends NoticeOptions {
  key: string;
  message: string;
}

const SHOWN_FOR_MILLISECONDS = 5000;
const MOST_AT_ONCE = 4;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

function stays({ lasting, buttons, tone }: Notice): boolean {
  return lasting === true || buttons !== undefined || tone === 'error';
}

/** The oldest give way, but a passing notice never pushes out one that waits for the user. */
function thoseThatFit(notices: readonly Notice[]): Notice[] {
  const staying = notices.filter(stays).slice(-MOST_AT_ONCE);
  const passing = notices.filter((notice) => !stays(notice)).slice(-Math.max(1, MOST_AT_ONCE - staying.length));
  return notices.filter((notice) => staying.includes(notice) || passing.includes(notice));
}

export function notify(message: string, options: NoticeOptions = {}): void {
  const notice: Notice = { ...options, key: options.key ?? message, message };
  useNotices.setState(({ notices }) => ({
    notices: thoseThatFit([...notices.filter(({ key }) => key !== notice.key), notice]),
  }));
  if (stays(notice)) return;
  setTimeout(() => {
    if (useNotices.getState().notices.includes(notice)) dismissNotice(notice.key);
  }, SHOWN_FOR_MILLISECONDS);
}

export function notifyError(error: unknown): void {
  notify(error instanceof Error ? error.message : String(error), { tone: 'error' });
}

export function dismissNotice(key: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.key !== key) }));
}
