import { contextBridge, ipcRenderer } from 'electron';
import type { Answer, Bridge } from '@shared/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from '@shared/api/channels';

const bridge: Bridge = {
  call: (name, request) => ipcRenderer.invoke(CALL_CHANNEL, name, request) as Promise<Answer>,
  onEvent: (listener) => {
    ipcRenderer.on(EVENT_CHANNEL, (_event, name: string, payload: unknown) => listener(name, payload));
  },
};

contextBridge.exposeInMainWorld('glowdot', bridge);
