import { useMemo } from 'react';
import { create } from 'zustand';
import type { Device, DeviceList } from '@shared/api/devices';
import { call } from '../state/bridge';
import { useStudio } from '../state/store';
import { poll } from './polling';

const LIST_EVERY_MS = 1500;

/** `seen` holds every port that has been listed, so that one that is gone can be told from one that was typed. */
export const useDeviceList = create<DeviceList & { seen: readonly string[] }>(() => ({
  devices: [],
  notes: [],
  seen: [],
}));

export function followDevices(): () => void {
  return poll(async () => {
    const list = await call('device.list', {});
    const { seen, ...known } = useDeviceList.getState();
    if (JSON.stringify(list) === JSON.stringify(known)) return;
    useDeviceList.setState({
      ...list,
      seen: [...new Set([...seen, ...list.devices.map(({ port }) => port)])],
    });
  }, LIST_EVERY_MS);
}

/** The devices that could be the project's module. */
export function useDevices(): Device[] {
  const devices = useDeviceList((list) => list.devices);
  const module = useStudio(({ project }) => project.module);
  return useMemo(() => devices.filter((device) => (device.module ?? module) === module), [devices, module]);
}
