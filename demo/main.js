// `npm start` shows the library at work. `npm start -- FILE PATH...` looks into your own file.
import { tour } from './tour.js';

const [file, ...paths] = process.argv.slice(2);
if (file === undefined) tour();
// Only now, since the readers need the optional peers and the tour does not.
else process.exitCode = (await import('./look-up.js')).lookUp(file, paths);
