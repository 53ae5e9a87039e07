import { writeFileSync } from 'node:fs';
import { serializeProject } from '@shared/project/file';
import { playerOf, scrollingLine } from '../support/moving';
import { Screens } from './screens';
import { expect, test } from './studio';

test('a title is made to scroll and blink, and the editor plays it and rates the link', async ({
  studio,
}) => {
  const title = scrollingLine({ overflow: undefined, width: 140 });
  const project = playerOf('gu140x32f-7003', [title], { connection: { baud: 9600 } });
  writeFileSync(studio.file('project.glowdot'), serializeProject(project));
  const page = await studio.launch(studio.file('project.glowdot'));
  const screens = new Screens(page);
  await expect(page.getByText(/is cut off by its own box/)).toBeVisible();

  await screens.click([20, 3]);
  await screens.properties.getByLabel('If too long').selectOption('Scroll');
  await screens.properties.getByLabel('Pause').fill('0');
  await screens.properties.getByLabel('Pause').press('Enter');
  await expect(page.getByText('6 frames a second at 9600 baud', { exact: true })).toBeVisible();
  await expect(page.getByText(/will look jerky/)).toBeVisible();
  await expect(page.getByText(/is cut off by its own box/)).toBeHidden();

  await page.getByRole('button', { name: 'Play motion and effects' }).click();
  const seen = new Set<string>();
  await expect
    .poll(async () => seen.add((await screens.rows()).join()).size, { intervals: [100] })
    .toBeGreaterThan(5);

  await screens.properties.getByLabel('Blinks').selectOption('Always');
  await studio.expectAccessible();
  const [saved] = (await studio.saved()).screens[0]!.elements;
  expect(saved).toMatchObject({
    overflow: 'scroll',
    pauseMs: 0,
    width: 140,
    blinking: { onMs: 500, offMs: 500 },
  });
});
