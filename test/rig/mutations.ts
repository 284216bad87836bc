import fc from 'fast-check';

/** The bytes with a few overwritten, put in or taken out, and perhaps cut short. */
export function mutationsOf(original: Uint8Array) {
  const byte = fc.oneof(fc.constantFrom(0, 0x7f, 0x80, 0xff), fc.nat(255));
  const edit = fc.tuple(fc.nat(original.length), fc.nat(2), fc.array(byte, { maxLength: 4 }));
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 4 }), fc.nat(4 * original.length))
    .map(([edits, length]) => {
      const bytes = [...original];
      for (const [place, removed, added] of edits)
        bytes.splice(place, removed === 2 ? added.length : removed, ...added);
      return Buffer.from(bytes.slice(0, length));
    });
}
