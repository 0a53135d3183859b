import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fetchIn, VarveError } from 'varve';

const READ_PROBLEMS = { ENOENT: 'no such file', EISDIR: 'it is a folder', EACCES: 'access denied' };

function decode(bytes) {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function complain(message) {
  console.error(message.replace(/\s+/g, ' '));
  return 1;
}

/** Prints the value at each path of a JSON file, and returns the exit code. */
export function lookUp(file, paths) {
  let root;
  try {
    // npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
    root = JSON.parse(decode(readFileSync(resolve(process.env.INIT_CWD ?? '', file))));
  } catch (error) {
    return complain(`Cannot read ${file}: ${READ_PROBLEMS[error.code] ?? error.message}`);
  }
  if (paths.length === 0) return complain(`Give a path to look up: npm start -- ${file} 'a.b[0]'`);

  let exitCode = 0;
  for (const path of paths) {
    try {
      console.log(`${path} = ${JSON.stringify(fetchIn(root, path))}`);
    } catch (error) {
      if (!(error instanceof VarveError)) throw error;
      exitCode = complain(`${path}: ${error.message}`);
    }
  }
  return exitCode;
}
