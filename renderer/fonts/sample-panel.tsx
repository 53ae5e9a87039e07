import { Monitor } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { assetsOf } from '@shared/render/assets';
import { currentScreen, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { TextInput } from '../ui/inputs';
import { placeText } from './changes';
import { usePlace } from './place';
import { sampleFor, SampleGlass } from './sample-glass';

export function SamplePanel({ font }: { font: Font }): ReactElement {
  const { code, sample, pair } = usePlace();
  const screen = useStudio(currentScreen);
  const typeface = useStudio(({ project }) => assetsOf(project).typeface(font.id));
  const text = `${pair && `${pair} `}${sample || sampleFor(typefaceOf(font), pair ? undefined : code)}`;
  const placed = sample || String.fromCodePoint(code);
  return (
    <div className="font-sample stack">
      <SampleGlass typeface={typeface} text={text} label="Sample text on the glass" />
      <div className="row">
        <TextInput
          label="Sample text"
          placeholder="Type sample text"
          value={sample}
          onChange={(typed) => usePlace.setState({ sample: typed })}
        />
        <Button icon={Monitor} onClick={() => placeText(font, placed)}>
          <span className="ellipsis">Place on {screen.name}</span>
        </Button>
      </div>
    </div>
  );
}
