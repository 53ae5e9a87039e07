import { Power } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { VirtualGlass as Shown, VirtualMemory } from '@shared/api/devices';
import { Bitmap } from '@shared/raster/bitmap';
import { call } from '../state/bridge';
import { currentModule, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { GlassView } from '../ui/glass-view';
import { attempt } from '../ui/toasts';
import { poll } from './polling';

const GLASS_EVERY_MS = 33;
const MEMORY_EVERY_MS = 1000;
const ERASED = 0xff;

/** The virtual module's glass, as it is at each moment. */
export function VirtualGlass(): ReactElement {
  const { profile } = useStudio(currentModule);
  const [shown, setShown] = useState<Shown & { module: string }>();
  useEffect(() => {
    let last = '';
    return poll(async () => {
      const glass = await call('virtual.glass', { module: profile.id });
      const key = glass.brightness + glass.rows.join('');
      if (key !== last) setShown({ ...glass, module: profile.id });
      last = key;
    }, GLASS_EVERY_MS);
  }, [profile]);
  const current = shown?.module === profile.id ? shown : undefined;
  const dots = useMemo(
    () => (current ? Bitmap.fromRows(current.rows) : new Bitmap(profile.width, profile.height)),
    [current, profile],
  );
  return (
    <div className="bezel">
      <GlassView
        profile={profile}
        dots={dots}
        brightness={current?.brightness}
        label="Virtual module's glass"
        readable
      />
    </div>
  );
}

export function PowerCycleButton(): ReactElement {
  const module = useStudio(({ project }) => project.module);
  return (
    <Button icon={Power} onClick={() => void attempt(() => call('virtual.powerCycle', { module }))}>
      Power cycle
    </Button>
  );
}

/** Erased flash reads FFh, so a store is in use up to its last other byte. */
function usage(store: Uint8Array): string {
  let length = store.length;
  while (length > 0 && store[length - 1] === ERASED) length--;
  return store.subarray(0, length).some(Boolean) ? `${length.toLocaleString('en')} bytes` : 'empty';
}

/** What the virtual module holds besides its glass. */
function VirtualMemoryView(): ReactElement {
  const { profile } = useStudio(currentModule);
  const [memory, setMemory] = useState<VirtualMemory>();
  useEffect(
    () => poll(async () => setMemory(await call('virtual.memory', { module: profile.id })), MEMORY_EVERY_MS),
    [profile],
  );
  const { stores = {}, userCharacters = [] } = memory ?? {};
  return (
    <dl className="virtual-memory" aria-label="Virtual module's memory" aria-busy={!memory}>
      {Object.entries(stores).map(([name, store]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{usage(store)}</dd>
        </div>
      ))}
      {profile.userCharacters.length > 0 && (
        <div>
          <dt>User characters</dt>
          <dd>{userCharacters.length || 'none'}</dd>
        </div>
      )}
    </dl>
  );
}

export function VirtualUnit(): ReactElement {
  const { profile } = useStudio(currentModule);
  return (
    <section className="device-card wide" aria-label="Virtual module">
      <div className="row">
        <h2>Virtual {profile.name}</h2>
        <span className="spacer" />
        <PowerCycleButton />
      </div>
      <div className="virtual-unit">
        <VirtualGlass />
        <VirtualMemoryView />
      </div>
    </section>
  );
}
