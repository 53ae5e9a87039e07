// The lower floors are handed a module. These hand them the one that the project names.
import * as compiler from '@shared/compile/compile';
import * as create from '@shared/edits/create';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import * as problems from '@shared/render/problems';
import * as screens from '@shared/render/screen';
import * as timeline from '@shared/render/timeline';

const withModule =
  <Rest extends unknown[], Result>(
    work: (project: Project, module: DisplayModule, ...rest: Rest) => Result,
  ) =>
  (project: Project, ...rest: Rest) =>
    work(project, moduleOf(project), ...rest);

export const renderDrawn = withModule(screens.renderDrawn);
export const renderScreen = withModule(screens.renderScreen);
export const expandSequence = withModule(timeline.expandSequence);
export const checkScreen = withModule(problems.checkScreen);
export const compileJob = withModule(compiler.compileJob);
export const createElement = withModule(create.createElement);
