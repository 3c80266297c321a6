import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { REPORT_TYPE } from './report';

/** Throws unless a report can go here without replacing anything but an earlier report. */
export function checkReportPath(path: string): void {
  const refuse = (reason: string): never => {
    throw new Error(`Cannot write a report to ${path}: ${reason}`);
  };
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) {
    refuse(`there is no folder ${dirname(path)}.`);
  }
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) refuse('it is not a file.');
  if (old?.size && !readFileSync(path).subarray(0, 500).includes(`"${REPORT_TYPE}"`)) {
    refuse('it holds something other than a report, so it is left alone.');
  }
}
