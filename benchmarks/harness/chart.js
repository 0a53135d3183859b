import { figure } from './report.js';

const ROW = 20;
const LEFT = 330;
const TOP = 44;
/** Pixels for each doubling. Bars are cut off at the last tick. */
const STEP = 70;
const TICKS = [0.5, 1, 2, 4, 8, 16, 32];

const x = (ratio) =>
  LEFT + STEP * Math.log2(Math.min(Math.max(ratio, TICKS[0]), TICKS.at(-1)) / TICKS[0]);
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function bar({ group, against, ratio }, index) {
  const y = TOP + index * ROW;
  const [from, to] = [x(1), x(ratio)].sort((a, b) => a - b).map(Math.round);
  const colour = ratio >= 1 ? '#2a7f62' : '#c8772e';
  return (
    `<text x="${LEFT - 8}" y="${y + 11}" text-anchor="end">${escaped(`${group}, against ${against.join(' or ')}`)}</text>` +
    `<rect x="${from}" y="${y}" width="${Math.max(to - from, 1)}" height="14" fill="${colour}"/>` +
    `<text x="${to + 5}" y="${y + 11}">${figure(ratio)}×</text>`
  );
}

/** An SVG of the ratios, on a logarithmic scale. */
export function chart(rows) {
  const width = x(Infinity) + 70;
  const height = TOP + rows.length * ROW + 8;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP - 4}V${height - 8}" stroke="${tick === 1 ? '#333' : '#ddd'}"/>` +
      `<text x="${x(tick)}" y="${TOP - 9}" text-anchor="middle">${tick}×</text>`,
  );
  const title = 'How many times as fast as the fastest peer, on Node. Orange is a loss.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${width / 2}" y="16" text-anchor="middle" font-weight="bold">${title}</text>`,
    ...grid,
    ...rows.map(bar),
    '</svg>\n',
  ].join('\n');
}
