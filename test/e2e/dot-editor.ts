import type { Locator } from '@playwright/test';

/** The dots of a dot editor or of a readable glass. */
export const rowsOf = async (view: Locator) => (await view.getAttribute('data-rows'))!.split('\n');

/** Presses on the first dot, drags through the others and lets go. */
export async function dragOverDots(
  surface: Locator,
  path: [number, number][],
  button: 'left' | 'right' = 'left',
) {
  const [rows, box] = [await rowsOf(surface), (await surface.boundingBox())!];
  const { mouse } = surface.page();
  for (const [index, [x, y]] of path.entries()) {
    await mouse.move(
      box.x + ((x + 0.5) * box.width) / rows[0]!.length,
      box.y + ((y + 0.5) * box.height) / rows.length,
    );
    if (index === 0) await mouse.down({ button });
  }
  await mouse.up({ button });
}
