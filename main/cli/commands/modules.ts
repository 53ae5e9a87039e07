import type { Command } from 'commander';
import { BASIS_LABELS, basisOf, FAMILIES, getModule, LISTINGS, type Listing } from '@shared/modules/registry';
import { printJson, printTable } from '../print';

function describe({ family, model }: Listing) {
  const { id, maker, name, width, height } = model;
  const { profile, links } = getModule(id);
  return {
    id,
    maker,
    name,
    width,
    height,
    links: links.map((link) => link.id),
    defaultBaud: profile.serial.defaultBaud,
    bauds: profile.serial.bauds,
    boot: profile.flash !== undefined,
    family: family.id,
    basis: basisOf(model),
  };
}

export function addModules(program: Command): void {
  const sizable = FAMILIES.filter((family) => 'unlisted' in family).map(({ id }) => id);
  program
    .command('modules')
    .description('list the modules that Glowdot serves')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      `\nA size that is not listed is FAMILY-WIDTHxHEIGHT, with FAMILY one of ${sizable.join(', ')}.`,
    )
    .action(({ json }: { json?: boolean }) => {
      const modules = LISTINGS.map(describe);
      if (json) return printJson(modules);
      printTable([
        ['ID', 'MODULE', 'DOTS', 'BAUD', 'LINKS', 'FAMILY', 'RESTS ON'],
        ...modules.map(({ id, maker, name, width, height, defaultBaud, links, family, basis }) => [
          id,
          `${maker} ${name}`,
          `${width}x${height}`,
          String(defaultBaud),
          links.join(', '),
          family,
          BASIS_LABELS[basis],
        ]),
      ]);
    });
}
