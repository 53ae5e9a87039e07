// Takes the manual's pictures from the running app, into docs/pictures. `npm run pictures -- -g flow` takes some.
import { installAndBuild } from './install.mjs';
import { runPlaywright } from './shell.mjs';

await installAndBuild();
runPlaywright(['--project=pictures', ...process.argv.slice(2)]);
