import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { equals, toJS, ValidationError } from '#core';
import { RESERVED_KEYS, thrownBy } from '../../../core/test/hostile.js';
import { extras, struct, t } from '../index.js';

const issuesOf = (action) => thrownBy(action).issues.map(({ path, message }) => [path, message]);

describe('keys', () => {
  const typeWith = (options) => struct('Event', { createdAt: t.integer }, options);
  const input = JSON.parse('{"__proto__":1,"createdAt":5,"note":[2]}');

  test('unknown ones are ignored by parse, unless told otherwise, and rejected by new', () => {
    expect(typeWith().parse(input).toJSON()).toEqual({ createdAt: 5 });
    const unknown = [
      [['__proto__'], 'unknown field'],
      [['note'], 'unknown field'],
    ];
    expect(issuesOf(() => typeWith({ unknownKeys: 'reject' }).parse(input))).toEqual(unknown);
    for (const unknownKeys of ['ignore', 'reject', 'keep']) {
      expect(issuesOf(() => new (typeWith({ unknownKeys }))(input))).toEqual(unknown);
    }
  });

  test('kept ones are compared, shown, and kept through writes', () => {
    const Event = typeWith({ unknownKeys: 'keep' });
    const event = Event.parse(input);
    expect([...extras(event.set('createdAt', 6))]).toEqual([
      ['__proto__', 1],
      ['note', [2]],
    ]);
    expect(JSON.stringify(event)).toBe('{"createdAt":5,"__proto__":1,"note":[2]}');
    expect(equals(event, Event.parse(structuredClone(input)))).toBe(true);
    expect(equals(event, event.setIn('note[0]', 3))).toBe(false);
    expect(equals(event.delete('note').delete('__proto__'), Event.of(5))).toBe(true);
    expect(extras(Event.of(5)).size).toBe(0);
    expect(() => event.set('typo', 1)).toThrow(ValidationError);
  });

  test('loose ones match in any spelling, but only one may', () => {
    const Event = typeWith({ keys: 'loose' });
    for (const key of ['created_at', 'Created At', 'CREATED-AT', 'createdAt']) {
      expect(Event.parse({ [key]: 5 }).createdAt).toBe(5);
    }
    expect(issuesOf(() => Event.parse({ createdAt: 1, created_at: 1 }))).toEqual([
      [['created_at'], 'expected one key for this field, got also "createdAt"'],
    ]);
    expect(() => new Event({ created_at: 5 })).toThrow(ValidationError);
  });

  test('fields that look alike match only exactly', () => {
    const Skills = struct('Skills', { 'C#': t.unknown, 'C++': t.unknown }, { keys: 'loose' });
    expect(Skills.parse({ 'C++': 1, c: 2 }).toObject()).toEqual({ 'C#': undefined, 'C++': 1 });
  });

  const NAMES = [...RESERVED_KEYS, '', '7', 'set', 'a"b', "']);throw 1;//", '\u2028', '\\'];

  test('a field may have any name, before and after its constructor is compiled', () => {
    const Odd = struct('Odd', Object.fromEntries(NAMES.map((name) => [name, t.integer])));
    for (let round = 0; round < 40; round++) {
      const input = Object.fromEntries(NAMES.map((name, index) => [name, index + round]));
      expect(Object.entries(toJS(Odd.parse(input)))).toEqual(Object.entries(input));
      expect(equals(Odd.parse(input), new Odd(input))).toBe(true);
    }
  });

  test.each([
    ['where code generation is forbidden', ['--disallow-code-generation-from-strings'], ''],
    [
      'and never tries it once told not to',
      [],
      'globalThis.Function = function () { process.exit(3) }; disableCodeGeneration();',
    ],
  ])('it all works %s', (_, flags, prelude) => {
    const program = `
      import { disableCodeGeneration, struct, t } from 'varve/struct';
      ${prelude}
      const Odd = struct('Odd', { ['__proto__']: t.integer, size: t.list(t.integer) });
      let odd;
      for (let n = 0; n < 99; n++) odd = Odd.parse({ ['__proto__']: n, size: [] }).set('size', [n]);
      console.log(JSON.stringify(odd));`;
    const { stdout } = spawnSync(process.execPath, [
      ...flags,
      '--input-type=module',
      '-e',
      program,
    ]);
    expect(String(stdout)).toBe('{"__proto__":98,"size":[98]}\n');
  });
});
