import { portKind, type Settings } from '@shared/devices/settings';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { Link } from '@shared/protocol/link';
import { type LoadHid, loadNodeHid, openHid } from './hid';
import { openSerial } from './serial';
import type { OpenTransport } from './transport';
import { VirtualModule } from './virtual-module';

/** Every kind of port behind one `open`, and this process's virtual modules. */
export class Devices {
  private readonly virtual = new Map<string, { link: Link; unit: VirtualModule }>();

  constructor(readonly loadHid: LoadHid = loadNodeHid) {}

  readonly open: OpenTransport = async (settings: Settings, receiver) => {
    switch (portKind(settings.port)) {
      case 'virtual':
        return this.virtualModule(settings.module, settings.link).connect(receiver);
      case 'hid':
        return openHid(this.loadHid, settings, receiver);
      case 'serial':
        return openSerial(settings, receiver);
    }
  };

  /** One per model, however the connection sets it up. Another `link` means other jumpers, so it starts afresh. */
  virtualModule(module: DisplayModule, link?: Link): VirtualModule {
    const kept = this.virtual.get(module.profile.id);
    if (kept && (!link || link.id === kept.link.id)) return kept.unit;
    const unit = new VirtualModule(module, { link });
    this.virtual.set(module.profile.id, { link: link ?? module.links[0], unit });
    return unit;
  }
}
