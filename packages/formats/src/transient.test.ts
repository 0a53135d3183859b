import { expect, test } from 'vitest';
import { struct, t } from '#struct';
import { cyclic } from '../../core/test/hostile.js';
import { toCSV } from './csv/index.js';
import { serialize } from './json/index.js';
import { pretty } from './text/index.js';
import { toXML } from './xml/index.js';
import { toYAML } from './yaml/index.js';

const Page = struct('Page', { url: t.string, cache: t.transient(t.unknown) });

test.each([serialize, toYAML, toCSV, toXML, pretty])(
  '%o never looks into a transient field',
  (write) => {
    expect(write([Page.of('here', cyclic())])).toBe(write([Page.of('here')]));
    expect(write([Page.of('here', 'secret')])).not.toMatch(/cache|secret/);
  },
);
