const WINDOWS_BYTES: Record<string, number> = {
  '€': 0x80,
  '‘': 0x91,
  '’': 0x92,
  '“': 0x93,
  '”': 0x94,
  '–': 0x96,
  œ: 0x9c,
};

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** The ways in which people's editors save one text. */
export const SAVED_AS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16 with a mark, high byte first': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': (text) => utf16(text),
  'UTF-16 with no mark, high byte first': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from([...text].map((sign) => WINDOWS_BYTES[sign] ?? sign.charCodeAt(0))),
  'Windows line ends': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'line ends converted twice': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
  'old Macintosh line ends': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
};
