import { useMemo, type ReactElement, type ReactNode } from 'react';
import { hex } from '@shared/base/bytes';
import type { Compiled } from '@shared/compile/job';
import { elementRanges } from '@shared/compile/source-map';
import { wireTimeMs } from '@shared/compile/timing';
import type { Element } from '@shared/project/elements';
import { wireBytes } from '@shared/protocol/link';
import { currentScreen, useStudio } from '../../state/store';
import { Note } from '../../ui/layout';
import { VirtualList } from '../../ui/virtual-list';
import { useEditor } from '../editor';
import { useFeedback } from '../feedback';

const BYTES_PER_ROW = 32;
const ROW_HEIGHT = 19;
/** Finding an element's bytes frames the whole program again, so a large selection is not looked up. */
const MOST_HIGHLIGHTED = 32;

const countBytes = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'byte' : 'bytes'}`;

function describeWire({ module, link, job, program }: Compiled): string {
  const baud = job.baud ?? module.profile.serial.defaultBaud;
  const ms = wireTimeMs(program, link, baud);
  const time = ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;
  const way = link.bus === 'hid' ? `over ${link.name}` : `at ${baud} baud`;
  const waits = program.some(({ waitMs }) => waitMs > 0) ? ', effects included' : '';
  return `${countBytes(wireBytes(link, program).length)} · ${time} ${way}${waits}`;
}

export function WireSummary(): ReactElement {
  const { compiled, failure } = useFeedback();
  const summary = useMemo(() => compiled && describeWire(compiled), [compiled]);
  return (
    <output className="wire-summary ellipsis" aria-label="Time on the wire" aria-live="off">
      {failure ? 'Cannot be sent as it is' : summary}
    </output>
  );
}

/** 1 for each wire byte that one of the elements causes. */
function markedBytes({ program, link }: Compiled, length: number, elements: readonly Element[]): Uint8Array {
  const marks = new Uint8Array(length);
  for (const element of elements) {
    for (const { start, end } of elementRanges(program, link, element)) marks.fill(1, start, end);
  }
  return marks;
}

function HexRow({
  bytes,
  marks,
  start,
}: {
  bytes: Uint8Array;
  marks: Uint8Array;
  start: number;
}): ReactElement {
  return (
    <div className="hex-row mono">
      <span className="muted">{hex(start, 4)}</span>
      <span>
        {Array.from(bytes.subarray(start, start + BYTES_PER_ROW), (byte, at) =>
          marks[start + at] ? <mark key={at}>{hex(byte)} </mark> : `${hex(byte)} `,
        )}
      </span>
    </div>
  );
}

function HexDump({ compiled, elements }: { compiled: Compiled; elements: readonly Element[] }): ReactElement {
  const selection = useStudio((state) => state.selection);
  const isSelecting = useEditor((state) => state.marquee !== undefined);
  const bytes = useMemo(() => wireBytes(compiled.link, compiled.program), [compiled]);
  const looksUp = !isSelecting && selection.length > 0 && selection.length <= MOST_HIGHLIGHTED;
  const marks = useMemo(
    () =>
      markedBytes(compiled, bytes.length, looksUp ? elements.filter(({ id }) => selection.includes(id)) : []),
    [compiled, bytes, elements, selection, looksUp],
  );
  const marked = marks.reduce((sum, mark) => sum + mark, 0);
  return (
    <>
      <p className="muted hex-caption">
        {compiled.link.name}.{' '}
        {looksUp
          ? `The selection accounts for ${countBytes(marked)}.`
          : 'Select an element to see its bytes.'}
      </p>
      <VirtualList
        label="Bytes"
        revealAtTop
        focusable
        count={Math.ceil(bytes.length / BYTES_PER_ROW)}
        rowHeight={ROW_HEIGHT}
        reveal={Math.floor(marks.indexOf(1) / BYTES_PER_ROW)}
      >
        {(row) => <HexRow bytes={bytes} marks={marks} start={row * BYTES_PER_ROW} />}
      </VirtualList>
    </>
  );
}

export function Bytes(): ReactNode {
  const { compiled, failure, project, screenId } = useFeedback();
  if (failure)
    return (
      <Note kind="warning">
        {failure.reason} {failure.remedy}
      </Note>
    );
  return (
    compiled &&
    project &&
    screenId && <HexDump compiled={compiled} elements={currentScreen({ project, screenId }).elements} />
  );
}
