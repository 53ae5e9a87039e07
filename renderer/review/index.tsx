// The script of the review page. The rest of that page is written by main/services/review.
import '../ui/theme.css';
import '../ui/controls.css';
import '../ui/surfaces.css';
import '../ui/overlays.css';
import './review.css';
import { createRoot } from 'react-dom/client';
import { fitConnection, settingsOf } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import { Prototype } from '../prototype/prototype';

const project = JSON.parse(document.getElementById('design')?.textContent ?? '') as Project;
const module = moduleOf(project);
const target = settingsOf(module, fitConnection(module, project.connection));
const root = document.getElementById('prototype');
if (root) createRoot(root).render(<Prototype project={project} target={target} autoFocus />);
