import type { Conversation } from '../../module-contract/conversation';
import { CRC_REPLY, judgeCrc } from '../../module-contract/crc-bridge';
import { ESCAPE, QUESTION } from './commands/bridge';
import { ABANDONING, toBridge } from './links';

const ASK = [{ ...toBridge(ESCAPE, QUESTION), reply: CRC_REPLY }];

/** The module never answers. On SPI it needs no filler either, since chip select ends any command. */
export const CONVERSATION: Conversation = {
  interrupt: [],
  confirmation: (link) => link.bridge && { ask: ASK, proves: 'verified', judge: judgeCrc },
  fillers: (link) => (link.bridge ? [ABANDONING.bytes] : []),
};
