import { spawnSync } from 'node:child_process';

/** Runs a fixed command line in the shell, which Windows needs for npm. True if it succeeded. */
export function run(command) {
  console.log(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

export function stop(reason) {
  console.error(reason);
  process.exit(1);
}
