import { type Command, InvalidArgumentError } from 'commander';
import { SETTING_RULES } from '../../compiler/catalogue/settings.ts';

type FlagParser = (text: string) => number;

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): FlagParser {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number, ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a number above 0, with a point for decimals.');
}

/** A flag that replaces one of the model's settings has that setting's range, since an export writes it in. */
export function settingValue(setting: keyof typeof SETTING_RULES): FlagParser {
  const { min, max, whole } = SETTING_RULES[setting];
  if (whole) return wholeNumber(min, max);
  return (text) => {
    const value = Number(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}, with a point for decimals.`);
  };
}

/** For a flag that may be given more than once. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function addSetFlag(command: Command): void {
  command.option('--set <name=value>', 'replace a constant; may be given more than once', collect);
}
