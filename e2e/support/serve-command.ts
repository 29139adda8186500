import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `grainmatch serve` on a free port until it has said where it is. */
export async function startServeCommand(bin: string, flags: string[], env = {}) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', ...flags], {
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  let printed = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (printed += text).includes('Ctrl+C') && resolve(true));
    }
    child.on('close', () => reject(new Error(printed)));
  });
  return { printed, url: /running at (\S+)/.exec(printed)[1], close: () => (child.kill(), exited) };
}
