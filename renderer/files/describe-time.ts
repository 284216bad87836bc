const FORMAT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function describeTime(millisecondsSince1970: number): string {
  return FORMAT.format(millisecondsSince1970);
}
