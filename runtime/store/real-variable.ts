import { Variable } from './variable.ts';

/** Unknown, or one value. */
export class RealVariable extends Variable {
  value: number | undefined = undefined;

  get linked(): boolean {
    return false;
  }

  fix(value: number): boolean {
    if (this.value !== undefined) return this.value === value;
    const { trail } = this.store;
    if (this.savedAt !== trail.depth) trail.save(this, 0, 0);
    this.value = value;
    return true;
  }

  revert(): void {
    this.value = undefined;
  }

  forget(): void {
    this.value = undefined;
  }
}
