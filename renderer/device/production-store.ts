// The production log in IndexedDB. Each unit is an entry of its own, so that windows never overwrite each other's.
import { createStore, promisifyRequest } from 'idb-keyval';
import { create } from 'zustand';
import { unitWithSerial, type LoggedUnit, type UnitRecord } from '@shared/devices/production';

/** idb-keyval's default, where earlier releases left their log. */
const database = createStore('keyval-store', 'keyval');
/** Those releases kept the whole log as one JSON text. It is left as it is, and its units come first. */
const WHOLE_LOG = 'production-log';

const keyOf = (unit: number): IDBValidKey => ['production-unit', unit];
const unitsAfter = (unit: number): IDBKeyRange => IDBKeyRange.bound(keyOf(unit), keyOf(Infinity), true);

/** Tells the other windows of a change. */
const channel = new BroadcastChannel('production-log');

export const useProductionLog = create<{ units: readonly LoggedUnit[] }>(() => ({ units: [] }));

async function wholeLogIn(store: IDBObjectStore): Promise<LoggedUnit[]> {
  const text = await promisifyRequest(store.get(WHOLE_LOG) as IDBRequest<string | undefined>);
  return text ? (JSON.parse(text) as { state: { units: LoggedUnit[] } }).state.units : [];
}

/** What is stored now. A long log is read again only if it has been cleared since it was last read. */
async function unitsIn(store: IDBObjectStore): Promise<readonly LoggedUnit[]> {
  const after = (unit: number) =>
    promisifyRequest(store.getAll(unitsAfter(unit)) as IDBRequest<LoggedUnit[]>);
  const { units } = useProductionLog.getState();
  const last = units.at(-1);
  const [stored, ...added] = last ? await after(last.unit - 1) : [];
  if (stored && stored.time === last?.time) return [...units, ...added];
  return [...(await wholeLogIn(store)), ...(await after(0))];
}

export async function readLog(): Promise<readonly LoggedUnit[]> {
  const units = await database('readonly', unitsIn);
  useProductionLog.setState({ units });
  return units;
}

/** Numbers the unit and stores it in one transaction, which no other window can come between. */
export async function appendUnit(record: UnitRecord, serial: string): Promise<LoggedUnit> {
  const logged = await database('readwrite', async (store) => {
    const units = await unitsIn(store);
    const repeats = unitWithSerial(units, serial)?.unit;
    const unit = { ...record, unit: (units.at(-1)?.unit ?? 0) + 1, serial, ...(repeats && { repeats }) };
    store.add(unit, keyOf(unit.unit));
    await promisifyRequest(store.transaction);
    return unit;
  });
  await announceChange();
  return logged;
}

export async function clearLog(): Promise<void> {
  await database('readwrite', (store) => {
    store.delete(WHOLE_LOG);
    store.delete(unitsAfter(0));
    return promisifyRequest(store.transaction);
  });
  await announceChange();
}

async function announceChange(): Promise<void> {
  channel.postMessage('changed');
  await readLog();
}

channel.onmessage = () => void readLog();
