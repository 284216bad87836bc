/** Numbers values from 0, giving equal keys one number. */
export class Numbering<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<string | number, number>();

  numberOf(key: string | number, value: Value): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.values.push(value) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }
}
