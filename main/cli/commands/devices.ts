import type { Command } from 'commander';
import { listDevices } from '../../services/devices/discovery';
import { loadNodeHid } from '../../services/devices/hid';
import { printJson, printTable, printWarnings } from '../print';

export function addDevices(program: Command): void {
  program
    .command('devices')
    .description('list the ports that --port can name')
    .option('--json', 'print JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const { devices, notes } = await listDevices(loadNodeHid);
      printWarnings(notes.map(({ reason, remedy }) => ({ message: `${reason} ${remedy}` })));
      if (json) printJson(devices);
      else printTable(devices.map(({ port, name }) => [port, name]));
    });
}
