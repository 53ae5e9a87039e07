import { ClipboardPaste, Eraser, FolderOpen, Monitor, Radio, Square } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { NamedBytes } from '@shared/base/bytes';
import { readStream, readStreamText, STREAM_FILE_BYTES } from '@shared/streams/read';
import { pickFile } from '../../state/pick-file';
import { currentModule, useStudio } from '../../state/store';
import { Button } from '../../ui/buttons';
import { Dialog, openDialog } from '../../ui/dialog';
import { useDroppedFiles } from '../../ui/dropped-files';
import { Checkbox, Select, TextArea } from '../../ui/inputs';
import { Property, Section, Sidebar } from '../../ui/layout';
import { attempt } from '../../ui/toasts';
import { useDevices } from '../device-list';
import { TypedPort } from '../port-picker';
import { DumpNotes } from './dump-notes';
import { inspect, inspectDesign, inspectDump, listenOn, stopListening, useInspector } from './state';

async function inspectFile({ name, bytes }: NamedBytes): Promise<void> {
  inspectDump(name, (options) => readStream(bytes, name, options));
  const usb = /\.hid$/i.test(name) && currentModule().links.find(({ bus }) => bus === 'hid');
  if (usb) useInspector.setState({ linkId: usb.id });
}

async function openStream(): Promise<void> {
  const file = await pickFile({ limit: STREAM_FILE_BYTES });
  if (file) await inspectFile(file);
}

function PasteDialog({ close }: { close(): void }): ReactElement {
  const [text, setText] = useState('');
  const accept = (): void => {
    inspectDump('Pasted bytes', (options) => readStreamText(text, 'the pasted text', options));
    close();
  };
  return (
    <Dialog
      title="Paste a stream"
      size="medium"
      onClose={close}
      footer={
        <>
          <Button tone="quiet" onClick={close}>
            Cancel
          </Button>
          <Button tone="primary" disabled={!text.trim()} onClick={() => void attempt(accept)}>
            Inspect
          </Button>
        </>
      }
    >
      <TextArea
        label="Bytes"
        className="mono"
        rows={12}
        maxLength={STREAM_FILE_BYTES}
        placeholder={'1B 40 0C "Hello"\nA hex dump, a serial log, Intel HEX or a C array will do too.'}
        value={text}
        onChange={setText}
      />
    </Dialog>
  );
}

function Listen({ listeningOn }: { listeningOn: string | undefined }): ReactElement {
  const ports = useDevices().filter(({ kind }) => kind === 'serial');
  const start = (port: string): void => void attempt(() => listenOn(port));
  if (listeningOn) {
    return (
      <>
        <p role="status" className="ellipsis">
          Listening on {listeningOn}
        </p>
        <Button icon={Square} onClick={() => void attempt(stopListening)}>
          Stop listening
        </Button>
      </>
    );
  }
  return (
    <>
      <p className="muted fine-print">Glowdot plays the module for your firmware, replies included.</p>
      {ports.map(({ port }) => (
        <Button key={port} icon={Radio} onClick={() => start(port)}>
          {port}
        </Button>
      ))}
      <TypedPort action="Listen" onPort={start} />
    </>
  );
}

export function Sources(): ReactElement {
  const { links, profile } = useStudio(currentModule);
  const { linkId, baud, flowControl, listeningOn, chunks } = useInspector();
  const disabled = listeningOn !== undefined;
  useDroppedFiles(STREAM_FILE_BYTES, inspectFile);
  return (
    <Sidebar side="left" label="Stream and wire">
      <Section title="Stream">
        <div className="inspector-sources">
          <Button icon={FolderOpen} disabled={disabled} onClick={() => void attempt(openStream)}>
            Open…
          </Button>
          <Button
            icon={ClipboardPaste}
            disabled={disabled}
            onClick={() => void openDialog((close) => <PasteDialog close={() => close()} />)}
          >
            Paste…
          </Button>
          <Button icon={Monitor} disabled={disabled} onClick={() => void attempt(inspectDesign)}>
            This design
          </Button>
          <Button icon={Eraser} disabled={!chunks.length} onClick={() => inspect(listeningOn ?? '', [])}>
            Clear
          </Button>
        </div>
        <DumpNotes />
      </Section>
      <Section title="Wire">
        <Property name="Link">
          <Select
            label="Link"
            value={linkId}
            disabled={disabled}
            options={links.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={(id) => useInspector.setState({ linkId: id })}
          />
        </Property>
        <Property name="Baud rate">
          <Select
            label="Baud rate"
            value={baud}
            disabled={disabled}
            options={profile.serial.bauds.map((value) => ({ value, label: String(value) }))}
            onChange={(value) => useInspector.setState({ baud: value })}
          />
        </Property>
        <Checkbox
          label="The sender waits while the module is busy"
          value={flowControl}
          onChange={(value) => useInspector.setState({ flowControl: value })}
        />
      </Section>
      <Section title="Listen on a serial port">
        <Listen listeningOn={listeningOn} />
      </Section>
    </Sidebar>
  );
}
