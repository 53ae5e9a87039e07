import { createElement } from '@shared/edits/create';
import { withDownload } from '@shared/edits/slots';
import { withSlots } from '@shared/fonts/slot-records';
import type { Font } from '@shared/project/assets';
import { freshId, freshName } from '@shared/project/values';
import { insertElement } from '../placing/insert';
import { currentModule, edit, goTo, studio } from '../state/store';
import { showFont } from './place';

export function addFont(label: string, model: Font): void {
  const { fonts } = studio().project;
  // A copy's characters cannot share the slots of the original's.
  const font = { ...withSlots(model, []), id: freshId('font', fonts), name: freshName(model.name, fonts) };
  edit(label, (project) => (project.fonts = [...fonts, font]));
  showFont(font);
  goTo({ workspace: 'fonts' });
}

export function changeFont(label: string, changed: Font, gesture?: string): void {
  const fonts = studio().project.fonts.map((font) => (font.id === changed.id ? changed : font));
  edit(label, (project) => (project.fonts = fonts), gesture);
}

export function changeDownload(
  label: string,
  { id }: Font,
  change: (font: Font) => Font,
  gesture?: string,
): void {
  const { fonts } = withDownload(studio().project, currentModule().profile, id, change);
  edit(label, (project) => (project.fonts = fonts), gesture);
}

export function placeText({ id }: Font, text: string): void {
  goTo({ workspace: 'screens' });
  insertElement(createElement(studio().project, currentModule(), 'text', { font: id, text }));
}
