// A thread that runs the built command again and again, so that its code is loaded and compiled once.
import { parentPort, workerData } from 'node:worker_threads';

const { main, replies, finished } = workerData;
let runs = 0;

parentPort.on('message', async ({ args, uid }) => {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].removeAllListeners('error');
    process[name].write = (text) => ((output[name] += text), true);
  }
  process.argv.splice(2, Infinity, ...args);
  process.exitCode = 0;
  process.getuid = () => uid;
  try {
    // A new address runs the entry afresh. The modules that it imports stay loaded.
    await import(`${main}?run=${runs++}`);
  } catch (error) {
    output.stderr += error.stack;
    process.exitCode = 1;
  }
  replies.postMessage({ ...output, status: process.exitCode });
  Atomics.store(finished, 0, 1);
  Atomics.notify(finished, 0);
});
