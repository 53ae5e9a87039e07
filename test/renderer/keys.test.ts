import { expect, it, vi } from 'vitest';

const PLAIN_LETTER = /^(Shift\+)?[A-Z]$/;
/** Labels that name one thing in two places. */
const SAME: Record<string, string> = {
  'select and move': 'select',
  'play the preview': 'play',
  'play motion and effects': 'play',
  'stamp text…': 'text',
};

vi.mock('@renderer/state/bridge', () => ({ IN_BROWSER: true, call: vi.fn(), listen: vi.fn() }));

it('gives each letter one meaning in every workspace', async () => {
  vi.stubGlobal('navigator', { userAgent: '' });
  vi.stubGlobal('document', { createElement: () => ({}) });
  vi.stubGlobal('window', { addEventListener: () => undefined });
  const { COMMAND_GROUPS } = await import('@renderer/dot-editor/commands');
  const { MIRRORS, TOOLS } = await import('@renderer/dot-editor/tools');
  const { currentActions } = await import('@renderer/state/actions');
  const { useStudio } = await import('@renderer/state/store');
  const { WORKSPACES } = await import('@renderer/shell/workspaces');

  const actions = WORKSPACES.flatMap(({ id }) => {
    useStudio.setState({ started: true, workspace: id });
    return currentActions().flatMap(({ label, shortcuts = [] }) => shortcuts.map((key) => ({ label, key })));
  });
  const meanings = new Map<string, Set<string>>();
  for (const { key, label } of [...actions, ...TOOLS, ...MIRRORS, ...COMMAND_GROUPS.flat()]) {
    const meaning = label.toLowerCase().replace(/ tool$/, '');
    if (PLAIN_LETTER.test(key)) meanings.set(key, new Set(meanings.get(key)).add(SAME[meaning] ?? meaning));
  }
  expect(actions).toContainEqual({ key: 'B', label: 'Pencil tool' });
  expect([...meanings].filter(([, all]) => all.size > 1)).toEqual([]);
  const keysOf = (meaning: string) => [...meanings].filter(([, all]) => all.has(meaning)).map(([key]) => key);
  expect(['pencil', 'select'].map(keysOf)).toEqual([['B'], ['V']]);
});
