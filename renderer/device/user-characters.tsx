import type { ReactNode } from 'react';
import { hex } from '@shared/base/bytes';
import type { UserCharacter } from '@shared/module-contract/controls';
import type { Profile } from '@shared/module-contract/profile';
import { sizeName } from '@shared/modules/cell-presets';
import { GlassView } from '../ui/glass-view';

/** The glyphs that a module holds, by size, each over its code. */
export function UserCharacters({
  profile,
  characters,
}: {
  profile: Profile;
  characters: readonly UserCharacter[];
}): ReactNode {
  if (!characters.length) return null;
  const sizes = [...new Set(characters.map(({ dots }) => sizeName(dots)))];
  return (
    <div className="user-characters" role="group" aria-label="User characters" tabIndex={0}>
      {sizes.map((size) => (
        <div key={size} role="group" aria-label={`Size ${size}`}>
          <strong>{size}</strong>
          <div>
            {characters
              .filter(({ dots }) => sizeName(dots) === size)
              .map(({ code, dots }) => (
                <span key={code}>
                  <GlassView profile={profile} dots={dots} label={`User character ${hex(code)}h`} readable />
                  <code>{hex(code)}</code>
                </span>
              ))}
          </div>
        </div>
      ))}
    </div>
  );
}
