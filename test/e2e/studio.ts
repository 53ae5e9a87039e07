import AxeBuilder from '@axe-core/playwright';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  _electron,
  test as base,
  expect,
  type BrowserType,
  type ElectronApplication,
  type Page,
} from '@playwright/test';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { builtDir, scratchFolder, startGlowdot } from '../support/cli';

export { expect };

const VIEWPORT = { width: 1280, height: 720 };

/** The running product, in Electron or in Chromium against `glowdot serve`. */
export class Studio {
  page!: Page;
  /** Only in Electron. */
  app: ElectronApplication | undefined;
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
    await (this.inElectron ? this.launchElectron(project, executablePath) : this.launchWeb(project));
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
    await this.page.keyboard.press('Control+s');
    await expect(this.page.getByRole('img', { name: 'Unsaved changes' })).toBeHidden();
    return readProject(readFileSync(this.file('project.glowdot')), 'project.glowdot');
  }

  /** Answers the file chooser that `trigger` opens. */
  async pick(path: string, trigger: () => Promise<unknown>) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(path);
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

  private async launchElectron(project: string[], executablePath?: string) {
    const flags = [`--user-data-dir=${this.file('profile')}`, '--disable-gpu'];
    if (process.getuid?.() === 0) flags.push('--no-sandbox');
    const entry = executablePath ? [] : [join(builtDir, 'main', 'electron.cjs')];
    const app = (this.app = await _electron.launch({
      executablePath,
      args: [...entry, ...flags, ...project],
    }));
    const child = app.process();
    const exited = new Promise((resolve) => child.once('exit', resolve));
    this.stop = () => {
      // Playwright starts it as the leader of a process group of its own.
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGKILL');
      return exited;
    };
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
    const context = await this.chromium.type.launchPersistentContext(this.file('profile'), {
      ...this.chromium.options,
      viewport: VIEWPORT,
    });
    this.stop = () => Promise.all([context.close(), server.stop()]);
    this.page = context.pages()[0]!;
    await this.page.goto(address);
  }
}

export const test = base.extend<{ studio: Studio }>({
  studio: async ({ playwright, launchOptions }, use, { project }) => {
    let cleanUp!: () => void;
    const file = scratchFolder((remove) => (cleanUp = remove));
    const studio = new Studio(!project.name.startsWith('web'), file, {
      type: playwright.chromium,
      options: launchOptions,
    });
    await use(studio);
    await studio.kill();
    cleanUp();
    expect(studio.faults).toEqual([]);
  },
});
