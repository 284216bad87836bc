import { Refusal } from '../refusal.ts';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  EISDIR: 'it is a folder; name a file',
  ENOTDIR: 'a part of its path is not a folder',
  ENOSPC: 'the disk is full; make room or choose another disk',
  EDQUOT: 'your disk quota is used up; make room or choose another disk',
  EFBIG: 'the disk does not take a file so large',
  EROFS: 'the disk is read-only; choose another place',
  EBUSY: 'another program is holding it',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links go round in a loop',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Puts an error of the file system into a user's words. Any other error is given back as it is. */
export function fileTrouble(error: unknown, path: string, verb: 'read' | 'write'): unknown {
  const code = errorCode(error);
  if (code === undefined) return error;
  const missing = verb === 'read' ? 'there is no such file' : 'there is no such folder';
  const cause = code === 'ENOENT' ? missing : (CAUSES[code] ?? `the system says ${code}`);
  return new Refusal(`${path}: cannot ${verb} it: ${cause}`);
}
