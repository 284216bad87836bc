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

export function notify(message: string, options: NoticeOptions = {}): void {
  const notice: Notice = { ...options, key: options.key ?? message, message };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ key }) => key !== notice.key), notice].slice(-MOST_AT_ONCE),
  }));
  if (notice.lasting || notice.buttons || notice.tone === 'error') return;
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
