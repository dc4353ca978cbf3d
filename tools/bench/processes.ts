import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Queue } from '@fpolicy/core';
import type { ServiceSpec } from '@fpolicy/distributions';
import { COSTS } from './cases.js';

const cwd = fileURLToPath(new URL('..', import.meta.url));

/** The environment is empty, since settings such as extra certificates slow even `node -e 0`. */
export function node(args: string[], input = ''): string {
  const run = spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8', env: {} });
  // The command also ends with 1 where it prints the nearest policy.
  if (run.status !== 0 && !run.stdout) throw new Error(`node ${args[0]} failed: ${run.stderr}`);
  return run.stdout;
}

export function optimizeByCommand(fields: object): void {
  const study = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  node(['../apps/cli/bin/fpolicy.js', 'optimize', '-'], study.join('\n'));
}

/** The CPU time and the peak resident memory of a process that runs `script`. */
export function usageOf(
  script: string,
  flags: string[] = [],
): { ms: number; megabytes: number; output: string } {
  const measured = `
    import { existsSync, readFileSync } from 'node:fs';
    process.on('exit', () => {
      // On Linux, maxRSS starts from the parent's.
      const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
      const { user, system } = process.cpuUsage();
      console.log(user + system, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
    });
    ${script}`;
  const output = node([...flags, '--input-type=module', '-e', measured]);
  const [microseconds, kibibytes] = output.trim().split(/\s/).slice(-2).map(Number);
  return { ms: microseconds / 1000, megabytes: (kibibytes * 1024) / 1e6, output };
}

/** The peak resident memory, in MB, of a process that calls `optimize` once. */
export function peakMemory(queue: Omit<Queue, 'service'> & { service: ServiceSpec }): number {
  const script = `
    import { createRegistry } from '@fpolicy/distributions';
    import { optimize } from '@fpolicy/optimizer';
    const queue = ${JSON.stringify(queue)};
    optimize({ ...queue, service: createRegistry().create(queue.service) }, ${JSON.stringify(COSTS)});
  `;
  return usageOf(script).megabytes;
}
