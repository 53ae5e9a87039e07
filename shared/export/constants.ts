import { uniqueIdentifiers } from '../base/identifiers';
import { flashContent } from '../compile/boot';
import type { Compiled, Job } from '../compile/job';
import type { Target } from '../compile/target';
import { planUserCharacters } from '../fonts/user-characters';
import type { FlashPlan } from '../module-contract/flash';
import { hasSectors } from '../module-contract/profile';
import { macroContent, type Project } from '../project/project';

/** A number that firmware needs, as a constant in any language. */
export interface Constant {
  name: string;
  value: number;
  note?: string;
}

/** The job's own plan, or else that of the project's power-up content and stored pictures. */
export function flashPlanOf(
  project: Project,
  { module, flash }: Pick<Compiled, 'module' | 'flash'>,
): FlashPlan | undefined {
  if (flash || !hasSectors(module.profile)) return flash;
  return module.flash?.plan(flashContent(project, module, macroContent(project)));
}

/** Where each wanted picture lies in flash. */
export function addressConstants(plan: FlashPlan, wanted: (key: string) => boolean = () => true): Constant[] {
  const unique = uniqueIdentifiers();
  return plan.sectors.flatMap(({ number, pictures }) =>
    pictures.flatMap(({ keys, names, address, width, bands }) =>
      [...new Set(names)]
        .filter(() => keys.some(wanted))
        .flatMap((name) => {
          const stem = `FLASH_${unique(name, 'picture').toUpperCase()}`;
          return [
            { name: `${stem}_SECTOR`, value: number, note: name },
            { name: `${stem}_ADDRESS`, value: address },
            { name: `${stem}_WIDTH`, value: width },
            { name: `${stem}_BANDS`, value: bands },
          ];
        }),
    ),
  );
}

/** The addresses of pictures stored for firmware to recall, and the codes of user characters. */
export function firmwareConstants({
  project,
  target: { module },
  main,
}: {
  project: Project;
  target: Target;
  main: { job: Job; compiled(): Compiled };
}): Constant[] {
  const stored = project.pictures.filter(({ storeInFlash }) => storeInFlash);
  const plan = stored.length ? flashPlanOf(project, main.job.boot ? main.compiled() : { module }) : undefined;
  const addresses = plan
    ? addressConstants(plan, (key) => stored.some(({ id }) => key.startsWith(`${id}/`)))
    : [];
  const unique = uniqueIdentifiers();
  const stems = new Map(project.fonts.map(({ id, name }) => [id, unique(name, 'font').toUpperCase()]));
  const characters = planUserCharacters(project, module.profile).characters.map(
    ({ font, codePoint, code }) => ({
      name: `CHAR_${stems.get(font)}_U${codePoint.toString(16).toUpperCase().padStart(4, '0')}`,
      value: code,
      note: String.fromCodePoint(codePoint),
    }),
  );
  return [...addresses, ...characters];
}
