import type { Host, Machine } from '../../../module-contract/machine';
import type { Link } from '../../../protocol/link';
import type { Gp1287Model } from '../models';
import { BridgeSketch } from './bridge';
import { Controller } from './controller';

export function createMachine(model: Gp1287Model, host: Host, link: Link): Machine {
  const controller = new Controller(model, host, Boolean(link.bridge));
  const { reader } = controller;
  const bridge = link.bridge && new BridgeSketch(host, reader);
  return {
    receive: (byte) => (bridge ? bridge.receive(byte) : reader.push(byte)),
    deselect: () => reader.deselect(),
    endOfStream: () => bridge?.endOfStream(),
    glass: () => controller.glass(),
    memory: () => controller.memory(),
  };
}
