import { Send } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { hexBytes } from '@shared/base/bytes';
import type { Finding } from '@shared/devices/hardware-report';
import { portKind } from '@shared/devices/settings';
import { shortHex } from '@shared/emulate/listing';
import type { HardwareCheck } from '@shared/module-contract/guide';
import { bitmapOf } from '@shared/raster/bitmap';
import { call } from '../../state/bridge';
import { currentTarget, useSettings } from '../../state/connection';
import { studio } from '../../state/store';
import { ask } from '../../ui/ask';
import { Button } from '../../ui/buttons';
import { GlassView } from '../../ui/glass-view';
import { TextArea } from '../../ui/inputs';
import { Note } from '../../ui/layout';
import { attempt } from '../../ui/toasts';

const BYTES_SHOWN = 40;

interface CheckCardProps {
  check: HardwareCheck;
  finding: Finding | undefined;
  onFinding(finding: Finding): void;
}

export function CheckCard({ check, finding, onFinding }: CheckCardProps): ReactElement {
  const { module, link, port } = useSettings();
  const [sending, setSending] = useState(false);
  const [defaultLink] = module.links;
  const answers: HardwareCheck['answers'] = [...check.answers, { label: 'Something else' }];

  async function send(): Promise<void> {
    const warning = {
      title: "Overwrite the module's flash?",
      message: `This check replaces ${check.overwrites}. What is there now cannot be read back or restored.`,
      choices: [{ id: 'send', label: 'Overwrite and send', tone: 'danger' }],
    } as const;
    if (check.overwrites && !(await ask(warning))) return;
    setSending(true);
    const request = { ...currentTarget(), bytes: check.bytes, fresh: true };
    const { reply } = await call('device.send', request).finally(() => setSending(false));
    // An answer about real glass stands until it is changed; one about the virtual module must not pass for it.
    const kept = finding?.port !== undefined && portKind(finding.port) === 'virtual' ? undefined : finding;
    const answer = studio().project.connection.answers?.[module.profile.id]?.[check.id];
    onFinding({
      note: kept?.note ?? '',
      port,
      reply,
      answer: portKind(port) === 'virtual' ? undefined : answer,
    });
  }

  return (
    <>
      <p className="muted">{check.assumption}</p>
      <div className="row">
        <Button
          tone={finding ? 'plain' : 'primary'}
          icon={Send}
          disabled={sending || link !== defaultLink}
          onClick={() => void attempt(send)}
        >
          {sending ? 'Sending…' : finding?.port ? 'Send again' : 'Send the test'}
        </Button>
        <code className="muted ellipsis">{shortHex(check.bytes, BYTES_SHOWN)}</code>
        <span className="spacer" />
        {finding?.answer !== undefined && (
          <Button tone="quiet" onClick={() => onFinding({ ...finding, answer: undefined })}>
            Forget the answer
          </Button>
        )}
      </div>
      {link !== defaultLink && (
        <Note kind="warning">
          The checks are written for the link “{defaultLink.name}”. Choose it under Connection.
        </Note>
      )}
      {Boolean(finding?.reply.length) && (
        <p>
          The module replied <code>{hexBytes(finding?.reply ?? [])}</code>.
        </p>
      )}
      <fieldset className="check-answers" disabled={!finding}>
        <legend>{check.question}</legend>
        {answers.map(({ label, rows }, answer) => (
          <label key={label}>
            {rows && <GlassView profile={module.profile} dots={bitmapOf(rows)} />}
            <span className="checkbox">
              <input
                type="radio"
                name={check.id}
                checked={finding?.answer === answer}
                onChange={() => finding && onFinding({ ...finding, answer })}
              />
              {label}
            </span>
          </label>
        ))}
      </fieldset>
      {finding && (
        <TextArea
          label="Note"
          rows={2}
          placeholder="Anything else that you saw"
          value={finding.note}
          onChange={(note) => onFinding({ ...finding, note })}
        />
      )}
    </>
  );
}
