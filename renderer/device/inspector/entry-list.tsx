import { TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { hex } from '@shared/base/bytes';
import { shortHex, spellParams } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { Replay } from '@shared/streams/replay';
import { VirtualList } from '../../ui/virtual-list';

const ROW_PIXELS = 25;
const BYTES_SHOWN = 7;

interface EntryListProps {
  module: DisplayModule;
  replay: Replay;
  current: number;
  onChoose(index: number): void;
}

export const EntryList = memo(function EntryList({ module, replay, current, onChoose }: EntryListProps) {
  return (
    <div className="entries">
      <div className="entry muted" aria-hidden>
        {['Offset', 'Done at', 'Bytes', 'Command'].map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      <VirtualList label="Commands" count={replay.entries.length} rowHeight={ROW_PIXELS} reveal={current}>
        {(index) => {
          const entry = replay.entries[index];
          return (
            entry && (
              <button
                type="button"
                className="entry"
                aria-current={index === current}
                onClick={() => onChoose(index)}
              >
                <span className="mono muted">{hex(entry.offset, 6)}</span>
                {'warning' in entry ? (
                  <span className="entry-warning">
                    <TriangleAlert size={13} aria-hidden />
                    {entry.warning.message}
                  </span>
                ) : (
                  <>
                    <span className="mono muted">{entry.atMs.toFixed(1)} ms</span>
                    <span className="mono ellipsis">
                      {shortHex(replay.stream.subarray(entry.offset, entry.command.end), BYTES_SHOWN)}
                    </span>
                    <span className="ellipsis" title={spellParams(entry.command.params)}>
                      {module.commands.declarations.get(entry.command.name)?.title ?? entry.command.name}{' '}
                      <span className="muted">{spellParams(entry.command.params)}</span>
                    </span>
                  </>
                )}
              </button>
            )
          );
        }}
      </VirtualList>
    </div>
  );
});
