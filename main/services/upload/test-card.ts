import { portKind, type Settings } from '@shared/devices/settings';
import { createProject, type Project } from '@shared/project/project';

const PATCH = 12;

function caption({ port, baud, parity }: Settings): string {
  return portKind(port) === 'hid' ? 'USB OK' : `${baud} 8${parity.charAt(0).toUpperCase()}1 OK`;
}

/** A frame that shows every edge, a checker in which a slipped bit stands out, and a solid patch. */
export function testCard(settings: Settings): Project {
  const { id, width, height } = settings.module.profile;
  const patch = { y: 2, width: PATCH, height: height - 4 };
  const middle = { x: PATCH + 2, y: 1, width: width - 2 * (PATCH + 2), height: height - 2 };
  return createProject(id, {
    screens: [
      {
        id: TEST_CARD.id,
        name: 'Test card',
        elements: [
          { kind: 'rectangle', id: 'frame', x: 0, y: 0, width, height },
          { kind: 'pattern', id: 'checker', x: 2, ...patch },
          { kind: 'rectangle', id: 'solid', x: width - 2 - PATCH, ...patch, fill: 'solid' },
          {
            kind: 'text',
            id: 'caption',
            ...middle,
            text: caption(settings),
            align: 'center',
            verticalAlign: 'middle',
          },
        ],
      },
    ],
  });
}

export const TEST_CARD = { kind: 'screen', id: 'test-card' } as const;
