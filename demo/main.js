// `npm start` shows the library at work. `npm start -- FILE PATH...` looks into your own file.
import { lookUp } from './look-up.js';
import { tour } from './tour.js';

const [file, ...paths] = process.argv.slice(2);
if (file === undefined) tour();
else process.exitCode = lookUp(file, paths);
