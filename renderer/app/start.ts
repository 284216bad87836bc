import { listenToKeyboard } from '../actions/keyboard.ts';
import { mirrorMenus } from '../actions/native-menus.ts';
import { type Action, registerActions } from '../actions/registry.ts';
import { about, loadAbout } from '../connection/about.ts';
import { connect } from '../connection/connection.ts';
import { loadPreferences, preference } from '../connection/preferences.ts';
import { revealElsewhereWith } from '../document/selection.ts';
import { openFirstDocument } from '../files/first-document.ts';
import { chooseTheme, type ThemeChoice } from '../theme/theme.ts';
import type { Panel } from './contributions.ts';
import { arrangePanels, isPanelShown, togglePanel } from './docks.ts';
import { FEATURES, PANELS, VIEWS } from './features.ts';
import { notifyError } from './notices.ts';

function panelAction({ id, title, icon, keys, dock }: Panel): Action {
  return {
    id: `panel.${id}`,
    title: `${title} panel`,
    menu: 'View',
    section: `panels at the ${dock}`,
    icon,
    keys,
    whileTyping: keys?.every((key) => key.includes('+')),
    checked: () => isPanelShown(id),
    run: () => togglePanel(id),
  };
}

/** Does all that must be done before the first frame is drawn. */
export async function startEditor(): Promise<void> {
  connect();
  await Promise.all([loadAbout(), loadPreferences()]).catch(notifyError);
  chooseTheme(preference<ThemeChoice>('theme', 'system'));
  arrangePanels(PANELS);
  registerActions([...PANELS.map(panelAction), ...FEATURES.flatMap((feature) => feature.actions ?? [])]);
  revealElsewhereWith((ids) => VIEWS.some((view) => view.reveal?.(ids)));
  await openFirstDocument().catch(notifyError);
  for (const feature of FEATURES) feature.start?.();
  listenToKeyboard();
  if (about.desktop) mirrorMenus();
}
