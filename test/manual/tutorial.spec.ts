import { test } from '../e2e/studio';
import { followTutorial } from '../e2e/tutorial-steps';
import { photograph } from './files';

test('tutorial', ({ studio }) => followTutorial(studio, (file) => photograph(studio.page, file)));
