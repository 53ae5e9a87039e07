import { Monitor } from 'lucide-react';
import type { ReactElement } from 'react';
import { placementFor } from '@shared/fonts/user-characters';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { assetsOf } from '@shared/render/assets';
import { currentModule, currentScreen, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Checkbox, TextInput } from '../ui/inputs';
import { placeText } from './changes';
import { FirmwareGlass } from './firmware-glass';
import { usePlace } from './place';
import { sampleFor, SampleGlass } from './sample-glass';

export function SamplePanel({ font }: { font: Font }): ReactElement {
  const { code, sample, pair, asFirmware } = usePlace();
  const { profile } = useStudio(currentModule);
  const isDownloaded = font.download && placementFor(font, profile) !== undefined;
  const screen = useStudio(currentScreen);
  const typeface = useStudio(({ project }) => assetsOf(project).typeface(font.id));
  const text = `${pair && `${pair} `}${sample || sampleFor(typefaceOf(font), pair ? undefined : code)}`;
  const placed = sample || String.fromCodePoint(code);
  return (
    <div className="font-sample stack">
      {asFirmware && isDownloaded ? (
        <FirmwareGlass font={font} sample={sample} />
      ) : (
        <SampleGlass typeface={typeface} text={text} label="Sample text on the glass" />
      )}
      <div className="row">
        <TextInput
          label="Sample text"
          placeholder="Type sample text"
          value={sample}
          onChange={(typed) => usePlace.setState({ sample: typed })}
        />
        {isDownloaded && (
          <Checkbox
            label="As firmware prints it"
            value={asFirmware}
            onChange={(on) => usePlace.setState({ asFirmware: on })}
          />
        )}
        <Button icon={Monitor} onClick={() => placeText(font, placed)}>
          <span className="ellipsis">Place on {screen.name}</span>
        </Button>
      </div>
    </div>
  );
}
