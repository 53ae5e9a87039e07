import { Plus, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { withKerning } from '@shared/edits/fonts';
import { codePointsOf, describeCharacter, unicodeLabel, visibleCharacter } from '@shared/fonts/characters';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { IconButton } from '../ui/buttons';
import { TextInput } from '../ui/inputs';
import { Section } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { changeFont } from './changes';
import { showGlyph, usePlace } from './place';

const MOST_DOTS = 64;
/** A font with more pairs lists only those of the glyph in view. */
const MOST_LISTED = 12;

const spell = (code: number): string => visibleCharacter(code) || `[${unicodeLabel(code)}]`;

function faultOf(font: Font, codes: readonly number[]): string | undefined {
  const lacking = codes.find((code) => !typefaceOf(font).glyph(code));
  if (lacking !== undefined) return `Draw ${describeCharacter(lacking)} first.`;
  return codes.length > 2 ? 'A pair is two characters.' : undefined;
}

function Pair({
  font,
  pair: [left, right, dots],
}: {
  font: Font;
  pair: [number, number, number];
}): ReactElement {
  const name = spell(left) + spell(right);
  return (
    <div
      className="row kerning-pair"
      onFocus={() => usePlace.setState({ pair: String.fromCodePoint(left, right) })}
      onBlur={() => usePlace.setState({ pair: '' })}
    >
      <bdo dir="ltr" className="mono ellipsis">
        {name}
      </bdo>
      <NumberInput
        label={`Kerning of ${name}`}
        unit="dots"
        min={-MOST_DOTS}
        max={MOST_DOTS}
        value={dots}
        onChange={(to) => changeFont('Change kerning', withKerning(font, left, right, to), `kerning ${name}`)}
      />
      <IconButton
        icon={X}
        label={`Delete the pair ${name}`}
        onClick={() => {
          usePlace.setState({ pair: '' });
          changeFont('Delete kerning pair', withKerning(font, left, right));
        }}
      />
    </div>
  );
}

export function KerningPanel({ font, code }: { font: Font; code: number }): ReactElement {
  const [typed, setTyped] = useState('');
  const all = font.kerning ?? [];
  const listed =
    all.length > MOST_LISTED ? all.filter(([left, right]) => left === code || right === code) : all;
  const codes = codePointsOf(typed.normalize());
  const fault = faultOf(font, codes);
  const add = (): void => {
    const [left = 0, right = 0] = codes;
    if (!all.some((pair) => pair[0] === left && pair[1] === right))
      changeFont('Add kerning pair', withKerning(font, left, right, -1));
    if (code !== right) showGlyph(left);
    usePlace.setState({ pair: String.fromCodePoint(left, right) });
    setTyped('');
  };
  return (
    <Section title="Kerning">
      {listed.length > 0 && (
        <div className="stack kerning-pairs">
          {listed.map((pair) => (
            <Pair key={`${pair[0]} ${pair[1]}`} font={font} pair={pair} />
          ))}
        </div>
      )}
      {listed.length < all.length && (
        <p className="muted">{all.length - listed.length} more pairs are listed with their own glyphs.</p>
      )}
      <form
        className="row"
        onBlur={() => usePlace.setState({ pair: '' })}
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <TextInput
          label="New kerning pair"
          placeholder="Add a pair, such as AV"
          value={typed}
          onChange={setTyped}
        />
        <IconButton icon={Plus} type="submit" label="Add the pair" disabled={codes.length !== 2 || !!fault} />
      </form>
      {fault && <p className="muted">{fault}</p>}
    </Section>
  );
}
