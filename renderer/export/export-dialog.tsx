import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { ExportPreview } from '@shared/api/exports';
import { toFailure } from '@shared/base/errors';
import type { ExportFormat, ExportRequest } from '@shared/export/request';
import { getLink } from '@shared/module-contract/display-module';
import { hasSectors } from '@shared/module-contract/profile';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import { runAction } from '../state/actions';
import { call } from '../state/bridge';
import { contentOptions } from '../state/content-options';
import { packProject } from '../state/project-text';
import { currentContent, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Checkbox, Select } from '../ui/inputs';
import { Note, Property } from '../ui/layout';
import { attempt, notify } from '../ui/toasts';
import { BlockingChoice } from './blocking-choice';
import { openCodeNames } from './code-names-dialog';
import './export.css';

interface Choice {
  value: ExportFormat;
  label: string;
  about: string;
  /** It can hold every screen and sequence. */
  source?: boolean;
}

const CHOICES: readonly [Choice, ...Choice[]] = [
  {
    value: 'c',
    label: 'C driver',
    source: true,
    about: 'C99 with a call for each screen, sequence, field and input. Poll it for bytes, or let it block.',
  },
  {
    value: 'library',
    label: 'Library',
    source: true,
    about: 'The C driver as a zipped folder for Arduino, PlatformIO and CMake, with examples.',
  },
  {
    value: 'ino',
    label: 'Arduino sketch',
    source: true,
    about: 'The C driver with its callbacks and setup, in one file.',
  },
  {
    value: 'py',
    label: 'Python',
    source: true,
    about:
      'One module for pyserial and MicroPython, with a method for each screen, sequence, field and input.',
  },
  { value: 'bin', label: 'Byte stream', about: 'The bytes exactly as they go on the wire.' },
  { value: 'hex', label: 'Intel HEX', about: 'The byte stream, for a programmer or a linker.' },
  { value: 'spi', label: 'SPI transactions', about: 'The bytes in hex, one chip-select transaction a line.' },
  {
    value: 'lst',
    label: 'Commented listing',
    about: 'The byte stream in hex, with each command and its element named.',
  },
  {
    value: 'sectors',
    label: 'Flash sector images',
    about: "A file per sector, and a header with each picture's address.",
  },
];

const PARITIES = { none: 'None', even: 'Even', odd: 'Odd' };

function usePreview(project: Project, request: ExportRequest): ExportPreview | string | undefined {
  const [result, setResult] = useState<{
    project: Project;
    request: ExportRequest;
    preview: ExportPreview | string;
  }>();
  useEffect(() => {
    let wanted = true;
    void packProject(project)
      .then(async (packed) => (wanted ? call('export.preview', { project: packed, request }) : ''))
      .catch((error: unknown) => Object.values(toFailure(error)).join(' '))
      .then((preview) => wanted && setResult({ project, request, preview }));
    return () => void (wanted = false);
  }, [project, request]);
  return result?.request === request && result.project === project ? result.preview : undefined;
}

function ExportDialog({ close }: { close(): void }): ReactElement {
  const project = useStudio((state) => state.project);
  const module = moduleOf(project);
  const [format, setFormat] = useState<ExportFormat>('c');
  const [content, setContent] = useState(() => currentContent());
  const choice = CHOICES.find(({ value }) => value === format) ?? CHOICES[0];
  const [chosenLink, setLink] = useState(module.links.find(({ id }) => id === project.connection.link)?.id);
  // A tube that takes only SPI needs its bridge for a computer's sake: firmware drives it directly.
  const direct = choice.source ? module.links.find(({ signalling }) => signalling?.transactions) : undefined;
  const link = chosenLink ?? (direct ?? module.links[0]).id;
  const [baud, setBaud] = useState(
    module.profile.serial.bauds.find((each) => each === project.connection.baud) ??
      module.profile.serial.defaultBaud,
  );
  const { parities } = module.profile.serial;
  const [parity, setParity] = useState(parities.find((each) => each === project.connection.parity) ?? 'none');
  const [whole, setWhole] = useState(true);
  const [boot, setBoot] = useState(false);
  const request = useMemo(
    () => ({ format, only: !whole, job: { content, link, baud, parity, boot } }),
    [format, whole, content, link, baud, parity, boot],
  );
  const preview = usePreview(project, request);
  const ready = typeof preview === 'object' ? preview : undefined;
  const contents = contentOptions(project);
  // Source code draws when it runs, so only the commands that it will draw with can be tried now.
  const checked = !boot && choice.source ? 'Its image writes are' : 'It is';

  const spiLink = module.links.find(({ bus }) => bus === 'spi');
  const offered: Partial<Record<ExportFormat, boolean>> = {
    sectors: hasSectors(module.profile),
    spi: spiLink !== undefined,
  };

  function chooseFormat(chosen: ExportFormat): void {
    setFormat(chosen);
    if (chosen === 'spi' && spiLink) setLink(spiLink.id);
  }

  async function save(): Promise<void> {
    const place = await call('export.save', { project: await packProject(project), request });
    if (!place) return;
    close();
    notify(`Exported to ${place}.`, { kind: 'success' });
  }

  return (
    <Dialog
      title="Export"
      size="large"
      onClose={close}
      footer={
        <>
          <span className="muted spacer" role="status">
            {ready &&
              `${ready.files.map(({ name, length }) => `${name} (${length.toLocaleString('en')} bytes)`).join(', ')}. ${checked} checked on the emulator.`}
            {!preview && 'Compiling…'}
          </span>
          <Button tone="quiet" onClick={close}>
            Cancel
          </Button>
          <Button tone="primary" disabled={!ready} onClick={() => void attempt(save)}>
            Export
          </Button>
        </>
      }
    >
      <div className="export">
        <div className="stack">
          <Property name="Format">
            <Select
              label="Format"
              value={format}
              options={CHOICES.filter(({ value }) => offered[value] ?? true)}
              onChange={chooseFormat}
            />
          </Property>
          <p className="muted">{choice.about}</p>
          <Property name="Content">
            <Select
              label="Content"
              value={`${content.kind}:${content.id}`}
              options={contents}
              onChange={(key) => setContent(contents.find(({ value }) => value === key)?.content ?? content)}
            />
          </Property>
          {choice.source && !boot && (
            <Checkbox label="Include every screen and sequence" value={whole} onChange={setWhole} />
          )}
          {module.flash && (
            <Checkbox label="Store it in flash, to show at power-up" value={boot} onChange={setBoot} />
          )}
          <Property name="Link">
            <Select
              label="Link"
              value={link}
              options={module.links.map(({ id, name }) => ({ value: id, label: name }))}
              onChange={setLink}
            />
          </Property>
          {getLink(module, link).bus === 'uart' && (
            <Property name="Baud rate">
              <Select
                label="Baud rate"
                value={baud}
                options={module.profile.serial.bauds.map((value) => ({ value, label: String(value) }))}
                onChange={setBaud}
              />
            </Property>
          )}
          {getLink(module, link).bus === 'uart' && choice.source && parities.length > 1 && (
            <Property name="Parity">
              <Select
                label="Parity"
                value={parity}
                options={parities.map((value) => ({ value, label: PARITIES[value] }))}
                onChange={setParity}
              />
            </Property>
          )}
          <p className="muted">{getLink(module, link).setup}</p>
          {choice.source && !boot && <BlockingChoice />}
          <div className="row">
            {choice.source && <Button onClick={openCodeNames}>Code names…</Button>}
            <Button onClick={() => (close(), runAction('file.review'))}>Review page…</Button>
          </div>
          {ready?.needs && <p className="muted">{ready.needs}</p>}
        </div>
        <div className="stack">
          {typeof preview === 'string' && <Note kind="error">{preview}</Note>}
          {ready && ready.warnings.length > 0 && (
            <div className="stack export-warnings" tabIndex={0} role="group" aria-label="Warnings">
              {ready.warnings.map(({ message }) => (
                <Note key={message} kind="warning">
                  {message}
                </Note>
              ))}
            </div>
          )}
          <pre tabIndex={0} role="region" aria-label="The start of the export">
            {ready?.start}
          </pre>
        </div>
      </div>
    </Dialog>
  );
}

export async function openExportDialog(): Promise<void> {
  await openDialog((close) => <ExportDialog close={() => close()} />);
}
