import { basename, resolve } from 'node:path';
import { convertFile } from '../../compiler/convert/convert-file.ts';
import { readPatch } from '../../compiler/patch/file.ts';
import { isShipped } from '../files/chosen-files.ts';
import { decodeText } from '../files/decode.ts';
import { readBytes } from '../files/read.ts';
import { valueOrRefuse } from '../models/outcomes.ts';
import { UsedPatches } from '../models/used-patches.ts';
import type { OpenedFile } from '../protocol/files.ts';
import { withReplacedConstants } from './replaced-constants.ts';
import { stampOf } from './stamp.ts';

/** Reads any model as a patch for the editor. A patch with broken boxes opens; one that is no patch is refused. */
export function openFile(file: string, settings: string[] = []): OpenedFile {
  const bytes = readBytes(file);
  const source = decodeText(bytes, file);
  const isPatch = /\.talea$/i.test(file);
  if (isPatch) valueOrRefuse(readPatch(source), file);
  const { load } = new UsedPatches(file);
  const saved = isPatch ? source : valueOrRefuse(convertFile(source, 'talea', { file, load }), file);
  const text = settings.length > 0 ? withReplacedConstants(saved, file, settings) : saved;
  const path = resolve(file);
  const savesInPlace = isPatch && text === saved && !isShipped(path);
  return { name: basename(path), path, text, stamp: stampOf(bytes), savesInPlace };
}
