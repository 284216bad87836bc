import { existsSync, readFileSync, rmSync } from 'node:fs';
import { buildParts } from './build/parts.ts';
import { runNode } from './run-node.ts';

interface Report {
  testResults: { status: string; assertionResults: { status: string }[] }[];
}

const REPORT = 'test-results/report.json';

/** `npm test [-- FILTER…]`. Under CI a skipped test fails the run. */
export default async function test(operands: string[]): Promise<number> {
  await buildParts();
  rmSync(REPORT, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`];
  const status = await runNode(['node_modules/vitest/vitest.mjs', 'run', ...reporters, ...operands]);
  const { testResults }: Report = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, 'utf8')) : { testResults: [] };

  const tests = testResults.flatMap((file) => file.assertionResults);
  const passed = tests.filter((one) => one.status === 'passed').length;
  const failedTests = tests.filter((one) => one.status === 'failed').length;
  const skipped = tests.length - passed - failedTests;
  // A file that does not load, or an error outside any test, is a failure that no test shows.
  const brokenFiles = testResults.filter(
    (file) => file.status === 'failed' && file.assertionResults.every((one) => one.status !== 'failed'),
  );
  const failed = Math.max(failedTests + brokenFiles.length, status === 0 ? 0 : 1);

  const mustNotSkip = skipped > 0 && Boolean(process.env.CI);
  if (mustNotSkip) console.log('No test may be skipped under CI.');
  console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  return failed > 0 || mustNotSkip ? 1 : 0;
}
