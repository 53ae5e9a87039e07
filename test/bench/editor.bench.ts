// The Screens workspace, worked with the real mouse.
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { Screens } from '../e2e/screens';
import { browser, busyProject, withStudio, type TraceEvent } from './window';

const SCRIPT_EVENTS = /^(EventDispatch|FunctionCall|RunMicrotasks|TimerFire|FireAnimationFrame)$/;
const FRAMES = 300;
const OPENINGS = 3;

/** Script time from each pointer move to the next, on the clock and on the processor. */
function framesOf(events: TraceEvent[]) {
  const isMove = ({ args }: TraceEvent) => args.data?.type === 'pointermove';
  const thread = events.find(isMove)!.tid;
  const script = events.filter(({ tid, name, dur }) => tid === thread && dur && SCRIPT_EVENTS.test(name));
  const frames: { clock: number; processor: number }[] = [];
  let coveredUntil = 0;
  for (const event of script.sort((a, b) => a.ts - b.ts || b.dur! - a.dur!)) {
    if (event.ts < coveredUntil) continue;
    coveredUntil = event.ts + event.dur!;
    if (isMove(event)) frames.push({ clock: 0, processor: 0 });
    const frame = frames.at(-1);
    if (!frame) continue;
    frame.clock += event.dur! / 1000;
    frame.processor += (event.tdur ?? event.dur!) / 1000;
  }
  return frames;
}

function drag(project: Project, takeHold: (screens: Screens) => Promise<void>) {
  return withStudio(project, async (page, address) => {
    await page.goto(address);
    const screens = new Screens(page);
    await takeHold(screens);
    const startX = await screens.property('X').inputValue();
    await page.getByLabel('Time on the wire').getByText('bytes').waitFor();
    const centre = await screens.pixel([128, 32]);
    await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
    await page.mouse.down();
    for (let frame = 1; frame <= FRAMES; frame++) {
      // The browser takes one move per frame.
      await page.mouse.move(centre.x + 200 * Math.sin(frame / 10), centre.y + 60 * Math.sin(frame / 7));
    }
    const trace = JSON.parse((await browser.stopTracing()).toString());
    await page.mouse.up();
    if ((await screens.property('X').inputValue()) === startX) throw new Error('Nothing moved');
    return framesOf(trace.traceEvents);
  });
}

/** Drags an element of a component that each of 200 screens shows, which keeps changing the component's box. */
function dragInComponent() {
  const busy = busyProject(200, 20);
  const elements = busyProject(1, 10).screens[0]!.elements.map((element) => ({
    ...element,
    blend: 'set' as const,
  }));
  const instance = {
    kind: 'instance',
    id: 'bar',
    component: 'bar',
    x: 0,
    y: 0,
    width: 256,
    height: 64,
  } as const;
  const project = createProject(busy.module, {
    components: [{ id: 'bar', name: 'Bar', width: 256, height: 64, elements }],
    screens: busy.screens.map((screen) => ({ ...screen, elements: [...screen.elements, instance] })),
  });
  return drag(project, async (screens) => {
    await screens.click([128, 32], { clickCount: 2 });
    await screens.page.getByRole('group', { name: 'Open component' }).waitFor();
    await screens.click([128, 32]);
  });
}

/** From the drop of a project file on the running studio until the frame after the one that shows its glass. */
function open() {
  return withStudio(createProject('gp1212a02a'), async (page, address) => {
    await page.goto(address);
    await page.getByLabel('Time on the wire').getByText('byte').waitFor();
    return page.evaluate(
      async (text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], 'large.glowdot'));
        const start = performance.now();
        document.body.dispatchEvent(new DragEvent('drop', { bubbles: true, dataTransfer }));
        while (!document.querySelector('[data-rows*="#"]')) await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        return performance.now() - start;
      },
      serializeProject(busyProject(200, 20)),
    );
  });
}

/** From asking a new server for the page, in a new browser window, until it shows the glass. */
function coldStart() {
  return withStudio(busyProject(200, 20), async (page, address) => {
    await page.goto(address);
    const shown = await page.waitForFunction(
      () => document.querySelector('[data-rows*="#"]') && performance.now(),
    );
    return Number(await shown.jsonValue());
  });
}

function report(what: string, times: number[], target: string) {
  const sorted = [...times].sort((a, b) => a - b);
  const at = (share: number) => `${sorted[Math.ceil(share * sorted.length) - 1]!.toFixed(1)} ms`;
  console.log(`| ${what} | ${times.length} | ${at(0.5)} | ${at(0.95)} | ${target} |`);
}

console.log('| Measure | Samples | Median | 95th percentile | Target |\n| --- | --: | --: | --: | --: |');
const holdOne = (screens: Screens) => screens.click([128, 32]);
const holdAll = (screens: Screens) => holdOne(screens).then(() => screens.keys('ControlOrMeta+a'));
for (const [what, measure, target] of [
  ['Dragging one of 500 elements', () => drag(busyProject(1, 500), holdOne), '8 ms'],
  ['Dragging all 500', () => drag(busyProject(1, 500), holdAll), 'none'],
  ['Dragging in a component that is on 200 screens', dragInComponent, '16 ms'],
] as const) {
  const frames = await measure();
  report(
    `${what}, script per frame`,
    frames.map(({ clock }) => clock),
    target,
  );
  report(
    `${what}, the same in processor time`,
    frames.map(({ processor }) => processor),
    target,
  );
}
for (const [what, measure, target] of [
  ['Opening 200 screens of 20 elements', open, '1000 ms'],
  ['Starting the studio with that project', coldStart, 'none'],
] as const) {
  const times = [];
  for (let round = 0; round < OPENINGS; round++) times.push(await measure());
  report(what, times, target);
}
await browser.close();
