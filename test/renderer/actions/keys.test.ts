import { describe, expect, it } from 'vitest';
import { describeKey, matchesKey } from '../../../renderer/actions/keys.ts';

function press(key, code, held = '') {
  const [ctrlKey, metaKey, altKey, shiftKey] = ['ctrl', 'meta', 'alt', 'shift'].map((name) => held.includes(name));
  return { key, code, ctrlKey, metaKey, altKey, shiftKey };
}

describe('matching a key', () => {
  it.each([
    ['US', 'Mod+Z', press('z', 'KeyZ', 'ctrl')],
    ['US, with Caps Lock', 'N', press('N', 'KeyN')],
    ['US', 'Mod+Shift+Z', press('Z', 'KeyZ', 'ctrl shift')],
    ['US', '+', press('+', 'Equal', 'shift')],
    ['US', 'Mod++', press('+', 'Equal', 'ctrl shift')],
    ['US', 'Space', press(' ', 'Space')],
    ['US, on the keypad', '0', press('0', 'Numpad0')],
    ['German', 'Mod+Z', press('z', 'KeyY', 'ctrl')],
    ['German', '+', press('+', 'BracketRight')],
    ['German, with AltGr on Linux', '[', press('[', 'Digit8')],
    ['German, with AltGr on Windows', '[', press('[', 'Digit8', 'ctrl alt')],
    ['French', 'Mod+A', press('a', 'KeyQ', 'ctrl')],
    ['French', 'Alt+1', press('&', 'Digit1', 'alt')],
    ['French', '0', press('0', 'Digit0', 'shift')],
    ['French', '.', press('.', 'Comma', 'shift')],
    ['Dvorak', 'Mod+S', press('s', 'Semicolon', 'ctrl')],
    ['Russian', 'Mod+S', press('ы', 'KeyS', 'ctrl')],
    ['Greek', 'N', press('ν', 'KeyN')],
  ])('%s: %s', (_layout, key, event) => {
    expect(matchesKey(event, key, false)).toBe(true);
  });

  it.each([
    ['German Y is not Z', 'Mod+Z', press('y', 'KeyZ', 'ctrl')],
    ['the French comma is not M', 'M', press(',', 'KeyM')],
    ['the French minus is not 6', '6', press('-', 'Digit6')],
    ['the German equals sign is not 0', '0', press('=', 'Digit0', 'shift')],
    ['Shift makes another key', 'Mod+Z', press('Z', 'KeyZ', 'ctrl shift')],
    ['Ctrl makes another key', 'N', press('n', 'KeyN', 'ctrl')],
    ['Ctrl makes another sign', '+', press('+', 'Equal', 'ctrl')],
    ['the Windows key is not Mod', 'Mod+S', press('s', 'KeyS', 'meta')],
    ['a Polish letter typed with AltGr is no command', 'Mod+Alt+N', press('ń', 'KeyN', 'ctrl alt')],
  ])('%s', (_why, key, event) => {
    expect(matchesKey(event, key, false)).toBe(false);
  });

  it('takes Command for Mod on a Mac, and sees through Option', () => {
    expect(matchesKey(press('s', 'KeyS', 'meta'), 'Mod+S', true)).toBe(true);
    expect(matchesKey(press('s', 'KeyS', 'ctrl'), 'Mod+S', true)).toBe(false);
    expect(matchesKey(press('¡', 'Digit1', 'alt'), 'Alt+1', true)).toBe(true);
    expect(matchesKey(press('Dead', 'KeyN', 'meta alt'), 'Mod+Alt+N', true)).toBe(true);
    expect(matchesKey(press('[', 'Digit5', 'alt'), '[', true)).toBe(true);
  });
});

it('names keys as each system does', () => {
  expect(describeKey('Mod+Shift+Z', false)).toBe('Ctrl+Shift+Z');
  expect(describeKey('Mod+Shift+Z', true)).toBe('⇧⌘Z');
  expect(describeKey('Mod++', false)).toBe('Ctrl++');
  expect(describeKey('Alt+ArrowLeft', false)).toBe('Alt+←');
});
