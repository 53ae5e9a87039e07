import { ImageDown, Images } from 'lucide-react';
import { UserError } from '@shared/base/errors';
import { safeFileName } from '@shared/base/file-name';
import { renderScreen } from '@shared/render/screen';
import { nearestLevel } from '@shared/render/timeline';
import type { Action } from '../../state/actions';
import { deliver } from '../../state/deliver';
import { currentModule, currentScreen, shownProject, studio } from '../../state/store';
import { dotAspect, GLASS, paintGlass } from '../../ui/glass-painter';
import { notify } from '../../ui/toasts';
import { editor } from '../editor';

const PIXELS_PER_DOT = 8;
const MARGIN_PIXELS = 24;

/** The current screen as it looks on the glass, in the editor's language and behind its filter. */
function glassPng(): Promise<Blob> {
  const [project, module] = [shownProject(), currentModule()];
  const { profile } = module;
  const screen = currentScreen({ ...studio(), project });
  const [width, height] = [
    profile.width * PIXELS_PER_DOT,
    profile.height * Math.round(PIXELS_PER_DOT * dotAspect(profile)),
  ];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width + 2 * MARGIN_PIXELS,
    height: height + 2 * MARGIN_PIXELS,
  });
  const context = canvas.getContext('2d');
  if (context) {
    context.fillStyle = GLASS;
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.translate(MARGIN_PIXELS, MARGIN_PIXELS);
    const look = { filter: editor().filter, brightness: nearestLevel(profile, screen.brightness) / 100 };
    paintGlass(context, renderScreen(project, module, screen), profile, width, height, look);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large')))),
  );
}

async function copyPicture(): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': glassPng() })]).catch(() => {
    throw new UserError('The clipboard would not take the picture.', 'Use Save screen as PNG instead.');
  });
  notify('The screen is on the clipboard, as a picture.', { kind: 'success' });
}

async function savePicture(): Promise<void> {
  const bytes = new Uint8Array(await (await glassPng()).arrayBuffer());
  await deliver({ name: safeFileName(currentScreen().name, '.png'), bytes });
}

export const PICTURE_ACTIONS: readonly Action[] = [
  {
    id: 'screens.copyPicture',
    label: 'Copy screen as PNG',
    menu: 'Edit',
    section: 'picture',
    icon: Images,
    shortcuts: ['Mod+Shift+C'],
    run: copyPicture,
  },
  {
    id: 'screens.savePicture',
    label: 'Save screen as PNG…',
    menu: 'File',
    section: 'picture',
    icon: ImageDown,
    run: savePicture,
  },
];
