import type { ReactNode } from 'react';
import { hex } from '@shared/base/bytes';
import type { UserCharacter } from '@shared/module-contract/controls';
import type { Profile } from '@shared/module-contract/profile';
import { GlassView } from '../ui/glass-view';

/** The glyphs that a module holds, each over its code. */
export function UserCharacters({
  profile,
  characters,
}: {
  profile: Profile;
  characters: readonly UserCharacter[];
}): ReactNode {
  if (!characters.length) return null;
  return (
    <div className="user-characters" role="group" aria-label="User characters" tabIndex={0}>
      {characters.map(({ code, dots }) => (
        <span key={`${code} ${dots.width} ${dots.height}`}>
          <GlassView profile={profile} dots={dots} label={`User character ${hex(code)}h`} readable />
          <code>{hex(code)}</code>
        </span>
      ))}
    </div>
  );
}
