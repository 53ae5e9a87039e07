import AxeBuilder from '@axe-core/playwright';
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  _electron,
  test as base,
  expect,
  type Browser,
  type BrowserContext,
  type BrowserType,
  type ElectronApplication,
  type Locator,
  type Page,
} from '@playwright/test';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { builtDir, scratchFolder, startGlowdot } from '../support/cli';
import { followTest } from '../support/tools';

export { expect };

const VIEWPORT = { width: 1280, height: 720 };

/** Starting Chromium takes seconds, so the tests share one, each with storage of its own. */
let browser: Promise<Browser> | undefined;

/** Ends the leader of a process group, and all that it started. */
function killerOf(child: ChildProcess) {
  const exited = new Promise((resolve) => child.once('exit', resolve));
  return () => {
    if (child.exitCode !== null || child.signalCode !== null) return exited;
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid!, 'SIGKILL');
    return exited;
  };
}

/** The running product, in Electron or in Chromium against `glowdot serve`. */
export class Studio {
  page!: Page;
  /** Only in Electron. */
  app: ElectronApplication | undefined;
  /** Only in Chromium. */
  context: BrowserContext | undefined;
  /** Uncaught errors and policy violations, which fail the test. */
  readonly faults: string[] = [];
  private stop: (() => Promise<unknown>) | undefined;
  private listenOn = '0';

  constructor(
    readonly inElectron: boolean,
    /** Names a file in this test's own folder. */
    readonly file: (...names: string[]) => string,
    private readonly chromium: { type: BrowserType; options: object },
  ) {}

  /** Starts it, on the welcome screen or with a project file. `executablePath` names a packaged app. */
  async launch(projectPath?: string, executablePath?: string) {
    const project = projectPath ? [projectPath] : [];
    if (executablePath) await this.launchPackaged(project, executablePath);
    else await (this.inElectron ? this.launchElectron(project) : this.launchWeb(project));
    // Turned on now, since turning it on for one chooser can lose the race with a key press.
    this.page.on('filechooser', () => undefined);
    this.page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message));
    this.page.on('console', (message) => {
      if (message.type() === 'error' && /Content Security Policy/.test(message.text()))
        this.faults.push(message.text());
    });
    await expect(this.page.getByRole('main')).toBeVisible();
    return this.page;
  }

  /** Starts it with a project, or with an empty one for a module, stored as `project.glowdot`. */
  async open(projectOrModule: Project | string) {
    const project = typeof projectOrModule === 'string' ? createProject(projectOrModule) : projectOrModule;
    writeFileSync(this.file('project.glowdot'), serializeProject(project));
    return this.launch(this.file('project.glowdot'));
  }

  async workspace(name: string) {
    await this.page.getByRole('navigation', { name: 'Workspaces' }).getByRole('button', { name }).click();
  }

  async menu(menu: string, item: string) {
    await this.page.getByRole('button', { name: 'Main menu' }).click();
    await this.page.getByRole('menuitem', { name: menu, exact: true }).click();
    await this.page.getByRole('menuitem', { name: item, exact: true }).press('Enter');
  }

  /** Saves what `open` started with, and reads it back from the disk. */
  async saved() {
    // A dialog that is still at work takes no shortcut.
    await expect(this.page.locator('dialog[open]')).toHaveCount(0);
    await this.page.keyboard.press('ControlOrMeta+s');
    await expect(this.page.getByRole('img', { name: 'Unsaved changes' })).toBeHidden();
    return readProject(readFileSync(this.file('project.glowdot')), 'project.glowdot');
  }

  /** Answers the file chooser that `trigger` opens. */
  async pick(path: string, trigger: () => Promise<unknown>) {
    if (this.app) return void (await this.answerNativeDialogs(path).then(trigger));
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(path);
  }

  /** Drops a file on an element, as from the desktop. */
  async drop(path: string, target: Locator) {
    await target.evaluate(
      (element, [name, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        const { x, y, width, height } = element.getBoundingClientRect();
        const middle = { clientX: x + width / 2, clientY: y + height / 2 };
        element.dispatchEvent(new DragEvent('drop', { bubbles: true, dataTransfer, ...middle }));
      },
      [basename(path), readFileSync(path, 'base64')] as const,
    );
  }

  /** Gives the path of the one file that `trigger` hands to the user, by save dialog or download. */
  async receive(name: string, trigger: () => Promise<unknown>) {
    const path = this.file(name);
    if (this.app) {
      await this.answerNativeDialogs(path);
      await trigger();
      await expect.poll(() => readFileSync(path, { flag: 'a+' }).length, basename(path)).toBeGreaterThan(0);
    } else {
      const [download] = await Promise.all([this.page.waitForEvent('download'), trigger()]);
      await download.saveAs(path);
    }
    return path;
  }

  /** Playwright cannot reach the system's dialogs, so they are answered from inside main. */
  async answerNativeDialogs(path: string) {
    await this.app!.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
    }, path);
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
  }

  /** Ends it without any chance to save. Its profile stays for the next `launch`. */
  async kill() {
    await this.stop?.();
    this.stop = undefined;
  }

  private get flags() {
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    return [`--user-data-dir=${this.file('profile')}`, '--disable-gpu', ...asRoot];
  }

  /** The app's fuses shut out the inspector that `_electron` needs, so only its window is driven. */
  private async launchPackaged(project: string[], executablePath: string) {
    const args = [...this.flags, '--remote-debugging-port=0', ...project];
    const child = spawn(executablePath, args, { detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
    this.stop = killerOf(child);
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    await expect.poll(() => said).toMatch(/ws:\S+\n/);
    const [context] = (
      await this.chromium.type.connectOverCDP(/ws:\S+/.exec(said)![0], { noDefaults: true })
    ).contexts();
    this.page = context!.pages()[0] ?? (await context!.waitForEvent('page'));
    await this.page.setViewportSize(VIEWPORT);
  }

  private async launchElectron(project: string[]) {
    const args = [join(builtDir, 'main', 'electron.cjs'), ...this.flags, ...project];
    const app = (this.app = await _electron.launch({ args }));
    this.stop = killerOf(app.process());
    this.page = await app.firstWindow();
    await this.page.setViewportSize(VIEWPORT);
    // The display's own pointer must not join in a test's drag.
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setIgnoreMouseEvents(true));
  }

  private async launchWeb(project: string[]) {
    const server = startGlowdot('serve', ...project, '--listen', this.listenOn);
    this.stop = () => server.stop();
    const [address] = await server.printed(/http:\S+/);
    // The browser keeps autosaves per port.
    this.listenOn = new URL(address).port;
    browser ??= this.chromium.type.launch(this.chromium.options);
    this.context ??= await (await browser).newContext({ viewport: VIEWPORT });
    const page = (this.page = await this.context.newPage());
    this.stop = () => Promise.all([page.close(), server.stop()]);
    await this.page.goto(address);
  }
}

export const test = base.extend<{ studio: Studio }>({
  studio: async ({ playwright, launchOptions }, use, { project, title }) => {
    followTest({ title, skip: (note) => base.skip(true, note) });
    let cleanUp!: () => void;
    const file = scratchFolder((remove) => (cleanUp = remove));
    const studio = new Studio(['electron', 'package'].includes(project.name), file, {
      type: playwright.chromium,
      options: launchOptions,
    });
    await use(studio);
    await studio.kill();
    await studio.context?.close();
    cleanUp();
    expect(studio.faults).toEqual([]);
  },
});
