/** Bad input or usage, in words fit to show: the place, what is wrong, and what to do. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly kind: 'refused' | 'limit' = 'refused',
  ) {
    super(message);
    this.name = 'Refusal';
  }
}
