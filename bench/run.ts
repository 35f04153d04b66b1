import { cpus, totalmem } from 'node:os';
import { Command, Option } from 'commander';
import { measureGrowth } from './growth.js';
import { measureCalls, measureLatency } from './provider-calls.js';
import { CONTENDER_NAMES, measureThroughput, type ThroughputPlan } from './throughput.js';

const PARTS = ['throughput', 'calls', 'latency', 'growth'] as const;

const FULL: ThroughputPlan = {
  contenders: CONTENDER_NAMES,
  queries: ['entity', 'page'],
  warmUpSeconds: 6,
  rounds: 5,
  roundSeconds: 3,
};
const QUICK: ThroughputPlan = {
  contenders: ['tripweave', 'apolloGateway'],
  queries: ['entity'],
  warmUpSeconds: 4,
  rounds: 3,
  roundSeconds: 2,
};

const { quick, json, only } = new Command('npm run bench --')
  .option('--quick', 'only Tripweave and Apollo Gateway, on the entity query')
  .option('--json', 'end with one line of JSON')
  .addOption(new Option('--only <parts...>', 'run only these parts').choices(PARTS))
  .parse()
  .opts<{ quick?: boolean; json?: boolean; only?: (typeof PARTS)[number][] }>();

const parts = only ?? (quick ? ['throughput'] : PARTS);
const hardware = `${cpus().length} x ${cpus()[0]?.model ?? 'unknown CPU'}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
const report: Record<string, unknown> = { hardware };

function show(part: string, title: string, rows: readonly object[]): void {
  report[part] = rows;
  console.log(`\n${title}`);
  console.table(rows);
}

console.log(hardware);
if (parts.includes('throughput')) {
  const rows = await measureThroughput(quick ? QUICK : FULL);
  show('throughput', 'Throughput: medians of alternating rounds, 32 connections', rows);
  const entityRows = rows.filter(({ query }) => query === 'entity');
  report.requestsPerSecond = Object.fromEntries(
    entityRows.map((row) => [row.contender, row.requestsPerSecond]),
  );
}
if (parts.includes('calls')) show('calls', 'Provider calls', await measureCalls());
if (parts.includes('latency'))
  show('latency', 'Wall time with providers that take 200 ms', await measureLatency());
if (parts.includes('growth')) show('growth', 'Growth at ten times the size', await measureGrowth());
if (json) console.log(JSON.stringify(report));
