// The settings list whose cost docs/contributing/performance.md states.
import { createProject } from '@shared/project/project';

const german = (source: string, text: string) => ({ translations: { de: [{ source, text }] } });
const edit = (label: string, text: string, more = {}) => ({
  id: label,
  label,
  does: { kind: 'edit', field: label, ...more },
  ...german(label, text),
});
const field = (id: string, type: string, more = {}) => ({ id, name: id, type, ...more });
const range = (id: string, min: number, max: number) => field(id, 'number', { min, max });
const options = (...labels: string[]) => ({
  sample: labels[0],
  options: labels.map((id) => ({ id, name: id, label: id })),
});

/** Four numbers, two choices, two flags, the language and a question, in two languages. */
export const tenRows = () =>
  createProject('gu140x32f-7003', {
    languages: [{ code: 'de' }],
    inputs: ['knob', 'ok', 'back'].map((id) => ({ id, name: id, kind: id === 'knob' ? 'knob' : 'button' })),
    navigation: { knob: 'knob', confirm: 'ok', back: 'back' },
    events: [{ id: 'reset', name: 'Reset' }],
    fields: [
      ...[range('Bass', -6, 6), range('Treble', -6, 6), range('Balance', -9, 9), range('Sleep', 0, 120)],
      ...[
        field('Source', 'choice', options('CD', 'USB', 'Phono')),
        field('Filter', 'choice', options('Fast', 'Slow')),
      ],
      ...[field('Loudness', 'boolean'), field('Beep', 'boolean')],
    ],
    screens: [
      {
        id: 'settings',
        name: 'Settings',
        elements: [
          {
            ...{ kind: 'settings', id: 'list', x: 0, y: 0, width: 140, height: 32 },
            entries: [
              ...[edit('Bass', 'Tiefen', { live: true }), edit('Treble', 'Höhen', { live: true })],
              ...[edit('Balance', 'Mitte'), edit('Sleep', 'Schlafen'), edit('Source', 'Quelle')],
              ...[edit('Filter', 'Filterart'), edit('Loudness', 'Kontur'), edit('Beep', 'Tastenton')],
              {
                id: 'language',
                label: 'Language',
                does: { kind: 'language' },
                ...german('Language', 'Sprache'),
              },
              {
                id: 'reset',
                label: 'Reset',
                question: 'Reset all?',
                does: { kind: 'event', event: 'reset' },
                ...german('Reset', 'Zurücksetzen'),
              },
            ],
          },
        ],
      },
    ],
  } as Parameters<typeof createProject>[1]);
