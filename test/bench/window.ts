// The window in Chromium against `glowdot serve`, for benchmarks.
import { writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { findChromium } from '../../scripts/system-packages.mjs';
import { scratchFolder, startGlowdot } from '../support/cli';
import { createElement } from '../support/with-module';

const KINDS = [
  'text',
  'rectangle',
  'ellipse',
  'line',
  'icon',
  'progress',
  'meter',
  'sevenSegment',
  'polyline',
] as const;

export interface TraceEvent {
  name: string;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
  args: { data?: { type?: string } };
}

/** The last element of each screen is a solid box at its centre, to take hold of. */
export function busyProject(screenCount: number, elementCount: number): Project {
  const blank = createProject('gp1212a02a');
  const samples = KINDS.map((kind) => createElement(blank, kind));
  const handle = createElement(blank, 'rectangle', { x: 116, y: 25, fill: 'solid' });
  const screens = Array.from({ length: screenCount }, (_, screen) => ({
    id: `screen-${screen}`,
    name: `Screen ${screen + 1}`,
    elements: Array.from({ length: elementCount }, (_, index) => ({
      ...(index === elementCount - 1
        ? handle
        : { ...samples[index % samples.length]!, x: (index * 37 + screen) % 210, y: (index * 11) % 48 }),
      id: `element-${screen}-${index}`,
      blend: 'invert' as const,
    })),
  }));
  return createProject(blank.module, { screens });
}

const file = scratchFolder((remove) => process.on('exit', remove));
export const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });

export async function withStudio<Result>(
  project: Project,
  work: (page: Page, address: string) => Promise<Result>,
) {
  writeFileSync(file('bench.glowdot'), serializeProject(project));
  const server = startGlowdot('serve', file('bench.glowdot'), '--listen', '0');
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    return await work(page, (await server.printed(/http:\S+/))[0]);
  } finally {
    await page.close();
    await server.stop();
  }
}
