import { readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { fetchIn, VarveError } from 'varve';
import { parseCSV } from 'varve/csv';
import { FormatError, parseJSON, parseJSONLines, stringifyJSON } from 'varve/json';
import { parseYAMLDocuments } from 'varve/yaml';

const READ_PROBLEMS = { ENOENT: 'no such file', EISDIR: 'it is a folder', EACCES: 'access denied' };

const READERS = {
  '.csv': parseCSV,
  '.tsv': parseCSV,
  '.jsonl': parseJSONLines,
  '.ndjson': parseJSONLines,
  '.yaml': readYAML,
  '.yml': readYAML,
};

/** A file of several documents is a list of them. */
function readYAML(bytes) {
  const documents = parseYAMLDocuments(bytes);
  return documents.size > 1 ? documents : documents.first(null);
}

/** JSON has no form for YAML's `.inf`, or for a key that is a list. */
function shown(value) {
  try {
    return stringifyJSON(value);
  } catch (error) {
    if (error instanceof FormatError) return `${value}`;
    throw error;
  }
}

function complain(message) {
  console.error(message.replace(/\s+/g, ' '));
  return 1;
}

/** Prints the value at each path of a file, and returns the exit code. */
export function lookUp(file, paths) {
  let root;
  try {
    // npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
    const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '', file));
    root = (READERS[extname(file).toLowerCase()] ?? parseJSON)(bytes);
  } catch (error) {
    return complain(`Cannot read ${file}: ${READ_PROBLEMS[error.code] ?? error.message}`);
  }
  if (paths.length === 0) return complain(`Give a path to look up: npm start -- ${file} 'a.b[0]'`);

  let exitCode = 0;
  for (const path of paths) {
    try {
      console.log(`${path} = ${shown(fetchIn(root, path))}`);
    } catch (error) {
      if (!(error instanceof VarveError)) throw error;
      exitCode = complain(`${path}: ${error.message}`);
    }
  }
  return exitCode;
}
