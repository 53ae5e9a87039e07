import { extname } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { UserError } from '@shared/base/errors';
import { getListing } from '@shared/modules/registry';

/** Wrong usage, which exits with 2. */
export class UsageError extends UserError {}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function moduleOption(): Option {
  const description =
    'an id from "glowdot modules", a part number, or a family and size such as gu7000-160x80';
  return new Option('--module <id>', description).argParser((text) => {
    try {
      return getListing(text).model.id;
    } catch (error) {
      throw error instanceof UserError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

export function picturesOnlyOption(): Option {
  const description = "store only the pictures kept for firmware and the fonts, and leave the module's macro";
  return new Option('--pictures-only', description)
    .implies({ boot: true })
    .conflicts(['screen', 'sequence', 'from']);
}

export function outputOption(formats: readonly string[]): Option {
  const description = `the file to write: ${formats.map((format) => `.${format}`).join(', ')}`;
  return new Option('-o, --output <file>', description).makeOptionMandatory();
}

/** The output's format, from the end of its name. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((candidate) => extname(path).toLowerCase() === `.${candidate}`);
  if (format) return format;
  const endings = formats.map((candidate) => `.${candidate}`).join(', ');
  throw new UsageError(`Cannot tell what to write from the name ${path}.`, `End it in one of ${endings}.`);
}
