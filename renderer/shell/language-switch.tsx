import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { languageCodes } from '@shared/project/languages';
import { showLanguage, useStudio } from '../state/store';
import { Select } from '../ui/inputs';

/** Shows the editor in any of the project's languages, once it has more than one. */
export function LanguageSwitch(): ReactElement | null {
  const codes = useStudio(useShallow(({ project }) => languageCodes(project)));
  const language = useStudio((state) => state.language);
  if (codes.length < 2) return null;
  return (
    <Select
      label="Language shown"
      className="language-switch"
      value={codes.find((code) => code === language) ?? codes[0] ?? ''}
      options={codes.map((code) => ({ value: code, label: code }))}
      onChange={showLanguage}
    />
  );
}
