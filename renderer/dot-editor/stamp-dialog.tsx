import { useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { missingCharacters } from '@shared/fonts/glyphs';
import { DEFAULT_FONT } from '@shared/project/elements';
import type { Bitmap } from '@shared/raster/bitmap';
import { assetsOf } from '@shared/render/assets';
import { listCharacters } from '@shared/render/element-problems';
import { currentModule, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { GlassView } from '../ui/glass-view';
import { Select, TextInput } from '../ui/inputs';
import { Note, Property } from '../ui/layout';
import { NumberInput } from '../ui/number-input';

const LARGEST_SCALE = 8;
const FORM = 'stamp-text';

/** The next stamp starts from the last. */
const useStamp = create(() => ({ text: '', font: DEFAULT_FONT, scale: 1 }));

export function StampDialog({ onClose }: { onClose(dots?: Bitmap): void }): ReactElement {
  const project = useStudio((state) => state.project);
  const { profile } = useStudio(currentModule);
  const { text, font: chosen, scale } = useStamp();
  const assets = assetsOf(project);
  const font = assets.typeface(chosen) ? chosen : DEFAULT_FONT;
  const typeface = assets.typeface(font);
  const missing = typeface ? missingCharacters(text, typeface) : [];
  const dots = useMemo(() => {
    const line = assets.textLine(text, font);
    const ink = line.inkBounds();
    return ink && line.crop(ink).magnify(scale);
  }, [assets, text, font, scale]);
  const glass = { x: 0, y: 0, width: profile.width, height: profile.height };
  const fonts = [...project.fonts.map((own) => [own.id, own] as const), ...BUNDLED_FONTS];
  const footer = (
    <>
      <span className="muted spacer">{dots && `${dots.width}×${dots.height} dots`}</span>
      <Button tone="quiet" onClick={() => onClose()}>
        Cancel
      </Button>
      <Button tone="primary" type="submit" form={FORM} disabled={!dots}>
        Stamp
      </Button>
    </>
  );
  return (
    <Dialog title="Stamp text" footer={footer} onClose={() => onClose()}>
      <form
        id={FORM}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onClose(dots);
        }}
      >
        <Property name="Text">
          <TextInput label="Text" value={text} onChange={(typed) => useStamp.setState({ text: typed })} />
        </Property>
        <Property name="Font">
          <Select
            label="Font"
            options={fonts.map(([value, { name }]) => ({ value, label: name }))}
            value={font}
            onChange={(id) => useStamp.setState({ font: id })}
          />
        </Property>
        <Property name="Scale">
          <NumberInput
            label="Scale"
            unit="×"
            min={1}
            max={LARGEST_SCALE}
            value={scale}
            onChange={(times) => useStamp.setState({ scale: times })}
          />
        </Property>
        <div className="bezel">
          <GlassView profile={profile} dots={(dots ?? assets.textLine('', font)).crop(glass)} />
        </div>
        {missing.length > 0 && (
          <Note kind="warning">The font has no glyph for {listCharacters(missing)}.</Note>
        )}
      </form>
    </Dialog>
  );
}
