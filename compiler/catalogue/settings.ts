import type { Setting } from '../patch/patch.ts';
import { type DeclarationBox, type NumberRule, readNumber, readQuoted } from './declaration-box.ts';

export const SETTING_RULES: Readonly<Record<Setting, NumberRule>> = {
  tempo: { what: 'the tempo', min: 0.01, max: 1_000_000, whole: false },
  division: { what: 'the division', min: 1, max: 10_000, whole: true },
  seed: { what: 'the seed', min: 0, max: Number.MAX_SAFE_INTEGER, whole: true },
};

export const SETTINGS = Object.keys(SETTING_RULES) as Setting[];

function entry(name: string, template: string, summary: string, read: DeclarationBox['read']): DeclarationBox {
  return {
    name,
    slug: 'settings',
    role: 'declaration',
    category: 'Declarations',
    template,
    usage: [template],
    summary,
    read,
  };
}

function numberSetting(setting: Setting, example: number, summary: string): DeclarationBox {
  return entry(setting, `${setting} ${example}`, summary, (cursor, first) => {
    const value = readNumber(cursor, SETTING_RULES[setting]);
    return { kind: 'setting', setting, value, at: cursor.originFrom(first) };
  });
}

function wordsSetting(kind: 'title' | 'description', summary: string): DeclarationBox {
  const template = `${kind} "…"`;
  return entry(kind, template, summary, (cursor, first) => {
    const text = readQuoted(cursor, template);
    return { kind, text, at: cursor.originFrom(first) };
  });
}

/** A patch keeps these beside its boxes, and a box that declares one overrides it. They share one help page. */
export const SETTING_BOXES: readonly DeclarationBox[] = [
  numberSetting('tempo', 120, 'Beats a minute.'),
  numberSetting('division', 4, 'Units a beat.'),
  numberSetting('seed', 1, 'Where the random choices start from. The same seed gives the same run.'),
  wordsSetting('title', 'The name of the piece.'),
  wordsSetting('description', 'A few words on the piece.'),
];
