import { median } from './median.ts';
import { CONTENDERS } from './plan.ts';
import type { Throughput } from './throughput.ts';
import { WORKLOADS } from './workloads.ts';

const PANELS = ['order', 'tpcb', 'savepoint', 'insert'] as const;
const WIDTH = 720;
const LABELS = 200;
const LONGEST_BAR = 440;
const ROW = 22;

function panel(title: string, rates: Throughput['insert'], top: number): { svg: string; bottom: number } {
  const bars = Object.entries(rates ?? {})
    .map(([name, rounds]) => [name as keyof typeof CONTENDERS, median(rounds)] as const)
    .sort(([, a], [, b]) => b - a);
  const best = bars[0]?.[1] ?? 1;
  const rows = bars.map(([name, rate], index) => {
    const y = top + 14 + index * ROW;
    const width = Math.round((rate / best) * LONGEST_BAR);
    const fill = name.startsWith('ours') ? '#1f6feb' : '#afb8c1';
    return (
      `<text x="${LABELS - 8}" y="${y + 13}" text-anchor="end">${CONTENDERS[name]}</text>` +
      `<rect x="${LABELS}" y="${y}" width="${width}" height="${ROW - 5}" fill="${fill}"/>` +
      `<text x="${LABELS + width + 6}" y="${y + 13}">${Math.round(rate).toLocaleString('en')}</text>`
    );
  });
  const heading = `<text x="${LABELS}" y="${top}" font-weight="bold">${title}: transactions per second</text>`;
  return { svg: [heading, ...rows].join('\n'), bottom: top + 14 + bars.length * ROW };
}

/** A bar chart of the transaction workloads, as SVG. */
export function chartOf(throughput: Throughput): string {
  let height = 0;
  const panels = PANELS.map((workload) => {
    const { svg, bottom } = panel(WORKLOADS[workload].title, throughput[workload], height + 26);
    height = bottom + 10;
    return svg;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"` +
      ' font-family="sans-serif" font-size="13" fill="#1f2328">',
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
