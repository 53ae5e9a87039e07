import { BookOpen, FileText, FolderOpen, LifeBuoy, Search } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Model } from '@shared/module-contract/family';
import { moduleOf, ORIGINALS } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { renderScreen } from '@shared/render/screen';
import { discardAutosave, findAbandonedWork, type Autosave } from '../state/autosave';
import { call } from '../state/bridge';
import { loadProject } from '../state/store';
import { Button } from '../ui/buttons';
import { GlassView } from '../ui/glass-view';
import { attempt } from '../ui/toasts';
import { openManual } from './manual';
import { pickModule } from './module-picker/picker';
import { open } from './project-files';
import { recentLabel } from './recent';
import { describeAutosave, recover } from './recovery';
import './welcome.css';

/** A module's card shows its size on its own glass. */
function sizeCard({ id, width, height }: Model): Project {
  const box = { x: 0, y: 0, width, height };
  const scale = Math.min(4, Math.floor(height / 14));
  const text = {
    ...box,
    kind: 'text',
    id: 'size',
    text: `${width}x${height}`,
    align: 'center',
    verticalAlign: 'middle',
    scale,
  } as const;
  return createProject(id, { screens: [{ id: 'card', name: '', elements: [text] }] });
}

function Card({
  project,
  title,
  detail,
  onClick,
}: {
  project: Project;
  title: string;
  detail: string;
  onClick(): void;
}): ReactElement {
  const [screen] = project.screens;
  return (
    <button className="welcome-card" onClick={onClick}>
      <span className="welcome-glass">
        {screen && (
          <GlassView
            profile={moduleOf(project).profile}
            dots={renderScreen(project, moduleOf(project), screen)}
          />
        )}
      </span>
      <strong>{title}</strong>
      <span className="muted">{detail}</span>
    </button>
  );
}

function AbandonedWork(): ReactElement {
  const [found, setFound] = useState<Autosave[]>([]);
  useEffect(() => void findAbandonedWork().then(setFound), []);
  const discard = async ({ key }: Autosave): Promise<void> => {
    await discardAutosave(key);
    setFound(await findAbandonedWork());
  };
  return (
    <>
      {found.map((autosave) => (
        <section key={autosave.key} className="welcome-recovery" aria-label="Unsaved work">
          <LifeBuoy size={18} aria-hidden />
          <p>
            <strong>{autosave.name}</strong> was not saved when Glowdot last stopped.{' '}
            <span className="muted">{describeAutosave(autosave)}</span>
          </p>
          <Button tone="quiet" onClick={() => void discard(autosave)}>
            Discard
          </Button>
          <Button tone="primary" onClick={() => void attempt(() => recover(autosave))}>
            Recover
          </Button>
        </section>
      ))}
    </>
  );
}

async function startWithAnyModule(): Promise<void> {
  const id = await pickModule();
  if (id) loadProject(createProject(id));
}

export function Welcome(): ReactElement {
  const [examples, setExamples] = useState<Project[]>([]);
  const [recent, setRecent] = useState<string[]>([]);
  useEffect(() => {
    void attempt(async () => {
      setRecent(await call('project.recent', {}));
      setExamples(await call('project.examples', {}));
    });
  }, []);

  return (
    <main className="welcome">
      <div className="welcome-page">
        <header>
          <img src="icon.svg" alt="" width={52} height={52} />
          <div>
            <h1>Glowdot</h1>
            <p className="muted">Design for vacuum fluorescent displays, dot for dot.</p>
          </div>
          <Button tone="quiet" icon={BookOpen} onClick={() => void attempt(openManual)}>
            Manual
          </Button>
          <Button icon={FolderOpen} onClick={() => void attempt(() => open())}>
            Open a project…
          </Button>
        </header>
        <AbandonedWork />
        {recent.length > 0 && (
          <section aria-label="Recent">
            <h2>Recent</h2>
            <div className="welcome-recent">
              {recent.map((path) => (
                <Button
                  key={path}
                  icon={FileText}
                  title={path}
                  onClick={() => void attempt(() => open(path))}
                >
                  {recentLabel(path, recent)}
                </Button>
              ))}
            </div>
          </section>
        )}
        <section aria-label="Start with a module">
          <div className="welcome-heading">
            <h2>Start with a module</h2>
            <Button tone="quiet" icon={Search} onClick={() => void attempt(startWithAnyModule)}>
              All modules and sizes…
            </Button>
          </div>
          <div className="welcome-modules">
            {ORIGINALS.map(({ model }) => (
              <Card
                key={model.id}
                project={sizeCard(model)}
                title={model.name}
                detail={`${model.maker}. ${model.summary}`}
                onClick={() => loadProject(createProject(model.id))}
              />
            ))}
          </div>
        </section>
        <section aria-label="Examples">
          <h2>Or look inside an example</h2>
          <div className="welcome-examples">
            {examples.map((project) => (
              <Card
                key={project.name}
                project={project}
                title={project.name}
                detail={moduleOf(project).profile.name}
                onClick={() => loadProject(project)}
              />
            ))}
          </div>
        </section>
      </div>
    </main>
  );
}
