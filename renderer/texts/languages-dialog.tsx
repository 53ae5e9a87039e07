import { Plus, Trash2 } from 'lucide-react';
import { useEffect, useState, type FormEvent, type ReactElement } from 'react';
import { addLanguage, changeLanguageCode, setDecimal } from '@shared/edits/languages';
import { elementsUsing } from '@shared/fonts/usage';
import { inLanguage, languageCodes, languageLabel, languageName } from '@shared/project/languages';
import type { Language, Project } from '@shared/project/project';
import { fontOptions } from '../state/content-options';
import { edit, useStudio } from '../state/store';
import { Button, IconButton } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { NameInput } from '../ui/name-input';
import { attempt } from '../ui/toasts';
import { askToDelete } from '../uses/delete';
import { UsesButton } from '../uses/show-uses';

const COMMON =
  'ar cs da de el en es fi fr he hu it ja ko nb nl pl pt pt-BR ro ru sv th tr uk vi zh-Hans zh-Hant'.split(
    ' ',
  );

function LanguageFonts({
  project,
  language: { code, fonts },
}: {
  project: Project;
  language: Language;
}): ReactElement {
  const options = fontOptions(project);
  const used = new Set(
    elementsUsing(project).map((element) => ('font' in element ? element.font : undefined)),
  );
  const choose = (usual: string, own: string): void =>
    edit('Change language font', ({ languages }) => {
      const chosen = languages.find((each) => each.code === code)?.fonts ?? {};
      if (own === usual) Reflect.deleteProperty(chosen, usual);
      else chosen[usual] = own;
    });
  return (
    <>
      {options
        .filter(({ value }) => used.has(value))
        .map(({ value, label }) => (
          <Property key={value} name={`For ${label}`}>
            <Select
              label={`Font for ${label} in ${code}`}
              value={fonts[value] ?? value}
              options={options}
              onChange={(own) => choose(value, own)}
            />
          </Property>
        ))}
    </>
  );
}

const DECIMAL_OPTIONS = [
  { value: '.', label: 'Point: 21.5' },
  { value: ',', label: 'Comma: 21,5' },
] as const;

function DecimalChoice({ project, code }: { project: Project; code: string }): ReactElement {
  return (
    <Property name="Decimal mark">
      <Select
        label={`Decimal mark in ${code}`}
        value={inLanguage(project, code).sourceDecimal ?? '.'}
        options={DECIMAL_OPTIONS}
        onChange={(mark) => edit('Change decimal mark', (draft) => setDecimal(draft, code, mark))}
      />
    </Property>
  );
}

function LanguagesDialog({ onClose }: { onClose(): void }): ReactElement {
  const project = useStudio((state) => state.project);
  const [typed, setTyped] = useState('');
  // Going to a use of a language leaves this dialog.
  useEffect(
    () => useStudio.subscribe((now, before) => now.revealed !== before.revealed && onClose()),
    [onClose],
  );
  const codes = languageCodes(project);
  const add = (event: FormEvent): void => {
    event.preventDefault();
    const named = COMMON.find((code) => languageName(code)?.toLowerCase() === typed.trim().toLowerCase());
    void attempt(() => {
      edit('Add language', (draft) => addLanguage(draft, named ?? typed.trim()));
      setTyped('');
    });
  };
  return (
    <Dialog
      title="Languages"
      size="medium"
      onClose={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      <div className="stack languages">
        <form className="row" onSubmit={add}>
          <input
            className="input"
            aria-label="New language"
            placeholder="A code such as de, or a name such as German"
            list="common-languages"
            data-autofocus
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <datalist id="common-languages">
            {COMMON.filter((code) => !codes.includes(code)).map((code) => (
              <option key={code} value={code} label={languageName(code)} />
            ))}
          </datalist>
          <Button type="submit" tone="primary" icon={Plus} disabled={!typed.trim()}>
            Add language
          </Button>
        </form>
        {codes.map((code, at) => {
          const language = project.languages[at - 1];
          return (
            <div key={code} className="language" role="group" aria-label={languageLabel(code)}>
              <div className="row">
                <strong className="spacer">{languageName(code) ?? code}</strong>
                {!language && <span className="badge">The texts are written in it</span>}
                <NameInput
                  label="Language code"
                  name={code}
                  onRename={(changed) =>
                    edit('Change language code', (draft) => changeLanguageCode(draft, code, changed))
                  }
                />
                <UsesButton thing={{ kind: 'language', id: code }} name={code} />
                <IconButton
                  icon={Trash2}
                  label={`Remove ${code} and its translations`}
                  disabled={!language}
                  onClick={() => void askToDelete({ kind: 'language', id: code })}
                />
              </div>
              <DecimalChoice project={project} code={code} />
              {language && <LanguageFonts project={project} language={language} />}
            </div>
          );
        })}
        {codes.length > 1 && (
          <Property name="The product starts in">
            <Select
              label="The product starts in"
              value={project.startLanguage ?? project.sourceLanguage}
              options={codes.map((code) => ({ value: code, label: languageLabel(code) }))}
              onChange={(code) =>
                edit(
                  'Change first language',
                  (draft) => (draft.startLanguage = code === draft.sourceLanguage ? undefined : code),
                )
              }
            />
          </Property>
        )}
      </div>
    </Dialog>
  );
}

export async function openLanguages(): Promise<void> {
  await openDialog((close) => <LanguagesDialog onClose={() => close()} />);
}
