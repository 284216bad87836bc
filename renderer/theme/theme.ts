import { create } from 'zustand';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

interface ThemeState {
  choice: ThemeChoice;
  /** What is on the screen. */
  theme: Theme;
}

const systemIsDark = window.matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create<ThemeState>(() => ({ choice: 'system', theme: 'light' }));

export function chooseTheme(choice: ThemeChoice): void {
  const systemTheme = systemIsDark.matches ? 'dark' : 'light';
  const theme = choice === 'system' ? systemTheme : choice;
  // The attribute goes first, so that subscribers read the new colours.
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ choice, theme });
}

/** A token's present value, for drawing where CSS does not reach. Read it again when the theme changes. */
export function themeToken(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

systemIsDark.addEventListener('change', () => chooseTheme(useTheme.getState().choice));
chooseTheme('system');
