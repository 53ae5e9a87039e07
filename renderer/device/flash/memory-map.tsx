import { Eraser } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FlashLayout } from '@shared/api/devices';
import { hex } from '@shared/base/bytes';
import { sectorSize, type Profile } from '@shared/module-contract/profile';
import { bitmapOf } from '@shared/raster/bitmap';
import { call } from '../../state/bridge';
import { currentTarget } from '../../state/connection';
import { edit } from '../../state/store';
import { ask } from '../../ui/ask';
import { IconButton } from '../../ui/buttons';
import { Checkbox } from '../../ui/inputs';
import { attempt } from '../../ui/toasts';
import { isBusy, runDeviceJob, useDeviceJob } from '../jobs';
import { UserCharacters } from '../user-characters';

type Sector = FlashLayout['sectors'][number];

const count = (bytes: number): string => bytes.toLocaleString('en');

interface Occupancy {
  parts: readonly { address: number; length: number }[];
  capacity: number;
}

function Bar({ parts, capacity }: Occupancy): ReactElement {
  const share = (amount: number): string => `${(100 * amount) / capacity}%`;
  return (
    <div className="flash-bar" aria-hidden>
      {parts.map(
        ({ address, length }) =>
          length > 0 && <span key={address} style={{ left: share(address), width: share(length) }} />,
      )}
    </div>
  );
}

function Usage({ parts, capacity }: Occupancy): ReactElement {
  const used = parts.reduce((total, { length }) => total + length, 0);
  return (
    <>
      <Bar parts={parts} capacity={capacity} />
      <span className="muted flash-usage">
        {count(used)} bytes used, {count(capacity - used)} free
      </span>
    </>
  );
}

function reserve(sector: number, reserved: boolean): void {
  edit('Reserve sector', (project) => {
    const others = project.reservedSectors.filter((number) => number !== sector);
    project.reservedSectors = reserved ? [...others, sector].sort() : others;
  });
}

async function erase(sector: number): Promise<void> {
  const choices = [{ id: 'erase', label: `Erase sector ${sector}`, tone: 'danger' }] as const;
  const message =
    'What it holds cannot be read back or restored, and a macro that shows its pictures will show lit blocks.';
  if (!(await ask({ title: `Erase sector ${sector} of the module?`, message, choices }))) return;
  await runDeviceJob(`Erase sector ${sector}`, () =>
    call('device.eraseSector', { ...currentTarget(), sector }),
  );
}

function SectorRow({
  number,
  reserved,
  pictures,
  capacity,
}: Pick<Sector, 'number' | 'reserved'> & { pictures?: Sector['pictures']; capacity: number }): ReactElement {
  const busy = useDeviceJob(isBusy);
  return (
    <div className="flash-row" role="group" aria-label={`Sector ${number}`}>
      <strong>Sector {number}</strong>
      {reserved || !pictures ? (
        <span className="muted flash-note">{reserved ? 'Left to your own data.' : ''}</span>
      ) : (
        <Usage parts={pictures} capacity={capacity} />
      )}
      <Checkbox label="Reserve" value={reserved} onChange={(value) => reserve(number, value)} />
      <IconButton
        icon={Eraser}
        label={`Erase sector ${number}…`}
        disabled={busy}
        onClick={() => void attempt(() => erase(number))}
      />
      {Boolean(pictures?.length) && (
        <details open={(pictures?.length ?? 0) <= 4}>
          <summary>
            {pictures?.length} {pictures?.length === 1 ? 'picture' : 'pictures'}
          </summary>
          <table className="table">
            <thead>
              <tr>
                <th>Address</th>
                <th>Bytes</th>
                <th>Columns × bands</th>
                <th>Picture</th>
              </tr>
            </thead>
            <tbody>
              {pictures?.map(({ address, length, width, bands, names }) => (
                <tr key={address}>
                  <td className="mono">{hex(address, 4)}h</td>
                  <td>{count(length)}</td>
                  <td>
                    {width} × {bands}
                  </td>
                  <td>{[...new Set(names)].join('; ')}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </details>
      )}
    </div>
  );
}

/** Without a plan, as when the content does not fit, sectors can still be reserved and erased. */
export function MemoryMap({
  profile,
  plan,
  reserved,
}: {
  profile: Profile;
  plan: FlashLayout | undefined;
  reserved: readonly number[];
}): ReactElement {
  const { flash = { sectors: 0, sectorBytes: 0, macroBytes: 0 } } = profile;
  const { sectors, macroBytes } = flash;
  const slots = profile.userCharacters.reduce((total, { codes }) => total + codes.length, 0);
  return (
    <>
      {Array.from({ length: sectors }, (_, index) => (
        <SectorRow
          key={index}
          number={index + 1}
          reserved={reserved.includes(index + 1)}
          pictures={plan?.sectors[index]?.pictures}
          capacity={sectorSize(flash, index + 1)}
        />
      ))}
      {plan && (
        <>
          <div className="flash-row" role="group" aria-label="Macro">
            <strong>Macro</strong>
            <Usage parts={[{ address: 0, length: plan.macro.length }]} capacity={macroBytes} />
          </div>
          {slots > 0 && (
            <div className="flash-row" role="group" aria-label="User fonts">
              <strong>User fonts</strong>
              <Bar parts={[{ address: 0, length: plan.characters.length }]} capacity={slots} />
              <span className="muted flash-usage">
                {plan.characters.length} of {slots} characters
              </span>
              <UserCharacters
                profile={profile}
                characters={plan.characters.map(({ code, rows }) => ({ code, dots: bitmapOf(rows) }))}
              />
            </div>
          )}
        </>
      )}
    </>
  );
}
