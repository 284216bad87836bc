import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { notify, useNotices } from '../../../renderer/app/notices.ts';

const shown = () => useNotices.getState().notices.map(({ message }) => message);

beforeEach(() => {
  vi.useFakeTimers();
  useNotices.setState({ notices: [] });
});

afterEach(() => vi.useRealTimers());

describe('notices', () => {
  it.each([{ lasting: true }, { tone: 'error' }, { buttons: [{ label: 'Recover', run() {} }] }])(
    'keeps one with %j however many pass by',
    (options) => {
      notify('waiting', options);
      for (const message of 'abcde') notify(message);
      expect(shown()).toEqual(['waiting', 'c', 'd', 'e']);
      vi.runAllTimers();
      expect(shown()).toEqual(['waiting']);
    },
  );

  it('shows the newest four that stay, and still one that passes', () => {
    for (const message of 'abcde') notify(message, { lasting: true });
    notify('first');
    notify('second');
    expect(shown()).toEqual(['b', 'c', 'd', 'e', 'second']);
  });
});
