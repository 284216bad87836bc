import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Backlog } from '../../../host/engine/backlog.ts';
import { MOST_UNREAD_UNITS, Outbox } from '../../../host/engine/thread/outbox.ts';

function startOutbox() {
  const wait = vi.spyOn(Atomics, 'wait');
  onTestFinished(() => wait.mockRestore());
  const host = new Backlog();
  const kinds: string[] = [];
  const post = (parcel) => kinds.push(...JSON.parse(parcel).map(({ kind }) => kind));
  const outbox = new Outbox(post, new Backlog(host.memory));
  function sendUnits(count: number) {
    for (let unit = 0; unit < count; unit++) outbox.tell({ kind: 'unit' });
    outbox.tell({ kind: 'done', id: 0 });
  }
  return { wait, host, kinds, outbox, sendUnits };
}

describe('the engine’s news for the host', () => {
  it('keeps its order', () => {
    const { outbox, kinds } = startOutbox();
    for (const kind of ['unit', 'began', 'unit', 'status']) outbox.tell({ kind });
    expect(kinds).toEqual(['unit', 'began', 'unit', 'status']);
  });

  it('holds the engine back only while the host is far behind, and loses no unit', () => {
    const { wait, host, kinds, sendUnits } = startOutbox();
    sendUnits(MOST_UNREAD_UNITS);
    sendUnits(1);
    expect(wait).not.toHaveBeenCalled();
    sendUnits(2);
    expect(wait).toHaveBeenCalledTimes(2);
    host.read(MOST_UNREAD_UNITS);
    sendUnits(5);
    expect(wait).toHaveBeenCalledTimes(2);
    expect(host.count).toBe(8);
    expect(kinds.filter((kind) => kind === 'unit')).toHaveLength(MOST_UNREAD_UNITS + 8);
  });
});
