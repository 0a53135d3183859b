import { parse, parseExpression } from '@babel/parser';
import { transform } from 'sucrase';

const CLAIM = /^ *\/\/ (=>|throws\b)(.*)/;

/**
 * Turns an example into the body of an async function of `require`, `exports` and `$claims`. Each
 * statement that ends in `// => value` or `// throws Name` becomes a call on `$claims`.
 */
export function compile(code, jsx) {
  const plugins = jsx ? ['typescript', 'jsx'] : ['typescript'];
  // With `estree`, a first statement that is only a string is an expression like any other.
  const options = { sourceType: 'module', plugins: ['estree', ...plugins], attachComment: false };
  const { program } = parse(code, options);

  const edits = program.body.map(({ start, loc }) => ({
    start,
    end: start,
    text: `;$claims.reach(${loc.end.line});`,
  }));
  for (const { statement, kind, expected } of claimsIn(program, code)) {
    const { start, end, expression, loc } = statement;
    const shown = `(${code.slice(expression.start, expression.end)})`;
    const text =
      kind === 'throws'
        ? throwsCheck(loc.end.line, shown, expected)
        : valueCheck(loc.end.line, shown, isExpression(expected, options) ? expected : undefined);
    edits.push({ start, end, text });
  }
  const instrumented = edits
    .sort((a, b) => b.start - a.start || b.end - a.end)
    .reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), code);

  const body = transform(instrumented, {
    transforms: [...plugins, 'imports'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  }).code;

  const imports = program.body.filter((node) => node.source && node.importKind !== 'type');
  const specifiers = imports.map((node) => node.source.value);
  return { body, specifiers: jsx ? [...specifiers, 'react/jsx-runtime'] : specifiers };
}

function* claimsIn(node, code) {
  const claim = node.type === 'ExpressionStatement' && CLAIM.exec(code.slice(node.end));
  if (claim) return yield { statement: node, kind: claim[1], expected: claim[2].trim() };
  for (const child of Object.values(node).flat()) if (child?.type) yield* claimsIn(child, code);
}

function isExpression(text, options) {
  try {
    parseExpression(text, options);
    return true;
  } catch {
    return false;
  }
}

/** With nothing `expected`, as after a bare `// =>`, the value is only shown. */
function valueCheck(line, shown, expected) {
  const call = expected
    ? `$claims.gives(${line}, ${shown}, (${expected}\n))`
    : `$claims.shows(${line}, ${shown})`;
  return `try { ${call}; } catch ($error) { $claims.fails(${line}, $error); }`;
}

function throwsCheck(line, shown, name) {
  return `try { $claims.didNotThrow(${line}, await ${shown}); }
    catch ($error) { $claims.threw(${line}, $error, ${JSON.stringify(name)}); }`;
}
