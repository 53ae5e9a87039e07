import { extname } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { UserError } from '@shared/base/errors';
import { MODULES } from '@shared/modules/registry';

/** Wrong usage, which exits with 2. */
export class UsageError extends UserError {}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function moduleOption(): Option {
  const ids = MODULES.map(({ profile }) => profile.id);
  return new Option('--module <id>', `one of ${ids.join(', ')}`).argParser((text) => {
    if (ids.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Choose one of ${ids.join(', ')}.`);
  });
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
