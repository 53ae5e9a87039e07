import { AppWindow, CopyPlus, Monitor, Trash2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { type Pattern } from '@shared/project/assets';
import { bitmapOf } from '@shared/raster/bitmap';
import { tiled } from '@shared/raster/draw';
import { PATTERN_SIDE } from '@shared/raster/patterns';
import { DotEditor } from '../dot-editor';
import { GlassPreview } from '../picture-import/glass-preview';
import { currentModule, currentScreen, useStudio } from '../state/store';
import { Button, IconButton } from '../ui/buttons';
import { GlassView } from '../ui/glass-view';
import { TextInput } from '../ui/inputs';
import { Property, Section, Sidebar } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { askToDelete } from '../uses/delete';
import { UsesSection } from '../uses/show-uses';
import { addPattern, changePattern, placePattern } from './asset-commands';

const FOUR_BY_THREE_TILES = { x: 0, y: 0, width: PATTERN_SIDE * 4, height: PATTERN_SIDE * 3 };

export function PatternView({ pattern }: { pattern: Pattern }): ReactElement {
  const { profile, effects } = useStudio(currentModule);
  const screen = useStudio(currentScreen);
  const tile = bitmapOf(pattern.rows);
  const glass = useMemo(
    () => tiled(tile, { x: 0, y: 0, width: profile.width, height: profile.height }),
    [tile, profile],
  );
  const tiles = useMemo(() => tiled(tile, FOUR_BY_THREE_TILES), [tile]);
  return (
    <>
      <div className="stage">
        <DotEditor
          label="Pattern dots"
          rows={pattern.rows}
          wrap
          onChange={(rows, label) => changePattern(label, pattern, { rows })}
        />
        <div className="picture-preview">
          <GlassPreview profile={profile} dots={glass} label="The pattern tiled over the glass" />
        </div>
      </div>
      <Sidebar side="right" label="Pattern properties">
        <Section
          title="Pattern"
          tools={
            <>
              <IconButton icon={CopyPlus} label="Duplicate pattern" onClick={() => addPattern(pattern)} />
              <IconButton
                icon={Trash2}
                label="Delete pattern"
                onClick={() => void askToDelete({ kind: 'pattern', id: pattern.id })}
              />
            </>
          }
        >
          <Property name="Name">
            <TextInput
              label="Pattern name"
              value={pattern.name}
              onChange={(name) => changePattern('Rename pattern', pattern, { name }, 'pattern-name')}
            />
          </Property>
          <Button icon={Monitor} onClick={() => void attempt(() => placePattern(pattern, 'pattern'))}>
            <span className="ellipsis">Place on {screen.name}</span>
          </Button>
          {effects.kinds.patternWindow && (
            <Button
              icon={AppWindow}
              onClick={() => void attempt(() => placePattern(pattern, 'patternWindow'))}
            >
              Place as a pattern window
            </Button>
          )}
        </Section>
        <Section title="Tiled">
          <GlassView profile={profile} dots={tiles} />
        </Section>
        <UsesSection kind="pattern" id={pattern.id} />
      </Sidebar>
    </>
  );
}
