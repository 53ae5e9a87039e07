import { Emulator } from '@shared/emulate/emulator';
import { exportProject } from '@shared/export/export';
import type { ExportFormat } from '@shared/export/request';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import { MODULES } from './modules';

/** Every link that firmware can drive. */
export const FIRMWARE_LINKS = MODULES.flatMap(({ profile, links }) =>
  links.filter(({ bus }) => bus !== 'hid').map((link) => [profile.id, link.id] as const),
);

export function exported(
  project: Project,
  format: ExportFormat,
  { only = false, ...job }: Record<string, unknown> = {},
) {
  const content = { kind: 'screen', id: project.screens[0]!.id } as const;
  return exportProject(project, { format, only: Boolean(only), job: { content, ...job } });
}

export function exportedText(project: Project, format: ExportFormat, job = {}) {
  return new TextDecoder().decode(exported(project, format, job).files[0]!.bytes);
}

const FAST_BUS_BAUD = 2_000_000;

/**
 * Plays what an exported driver did (lines of `data HEX`, `command HEX`, `deselect`, `delay MICROSECONDS` and `look`) to a
 * module whose busy line is not wired. Gives the glass and the number of bytes since the last, at each `look`.
 */
export function replay(log: string, project: Project, linkId?: string, baud?: number) {
  const module = getModule(project.module);
  const link = getLink(module, linkId);
  baud ??= link.bus === 'uart' ? module.profile.serial.defaultBaud : FAST_BUS_BAUD;
  const emulator = new Emulator(module, { link, baud, flowControl: false });
  const looks = [];
  let sent = 0;
  let transaction = '';
  for (const line of log.trim().split('\n')) {
    const [kind, value = ''] = line.split(' ');
    if (kind === 'delay') emulator.pause(Number(value) / 1000);
    else if (kind === 'look') {
      const { dots, brightness } = emulator.drain().glass();
      looks.push({ rows: dots.toRows(), brightness, sent, atMs: emulator.nowMs });
      sent = 0;
    } else if (kind === 'data' || kind === 'command') {
      if (link.signalling?.transactions) transaction += value;
      else emulator.write(Buffer.from(value, 'hex'), kind === 'command');
      sent += value.length / 2;
    } else if (kind === 'deselect') {
      emulator.write(Buffer.from(transaction, 'hex'));
      transaction = '';
    }
  }
  const { warnings, doubts } = emulator.finish();
  return { looks, warnings, doubts };
}
