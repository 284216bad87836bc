import { writePatch } from '../../compiler/patch/file.ts';
import { dismissNotice, notify } from '../app/notices.ts';
import { useConnection } from '../connection/connection.ts';
import { endVisit } from '../document/opening.ts';
import { useDocument } from '../document/store.ts';
import { suggestName, takeInTyping } from './save.ts';

const NOTICE = 'rescue';

function downloadCopy(): void {
  endVisit();
  takeInTyping();
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([writePatch(useDocument.getState().patch)]));
  link.download = suggestName('.talea');
  link.click();
}

function offerCopy(): void {
  notify('Talea cannot be reached, so nothing can be saved or autosaved. The browser can still keep a copy.', {
    key: NOTICE,
    tone: 'warning',
    buttons: [{ label: 'Download a copy', run: downloadCopy }],
  });
}

/** Without the host, the browser's download is the only way out for work that is in the page alone. */
export function offerCopyWhileCutOff(): void {
  useConnection.subscribe(({ status }) => (status === 'lost' ? offerCopy() : dismissNotice(NOTICE)));
  useDocument.subscribe(({ patch }, before) => {
    if (patch !== before.patch && useConnection.getState().status === 'lost') offerCopy();
  });
}
