import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../common/error';
import { photoCommands } from './commands';
import { reportFailure } from './output';

const WRONG_CALL = 2;

const EXIT_STATUSES = `
Exit status: 0 when every file was read, 1 when one was not, 2 for a wrong call.`;

async function programFor(wanted: string | undefined): Promise<Command> {
  const program = new Command('grainmatch')
    .description('Tells which grain pattern a hide has.')
    .version(version)
    .showHelpAfterError('(add --help to see how it is used)')
    .addHelpText('afterAll', EXIT_STATUSES)
    .exitOverride();
  const commands = photoCommands();
  // The server and its certificate library are slow to load, and the other commands need neither.
  if (!commands.some((command) => command.name() === wanted)) {
    commands.unshift((await import('./serve')).serveCommand());
  }
  for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
  return program;
}

export async function run(args: string[]): Promise<void> {
  // A reader such as `head` may stop listening.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(messageOf(error));
    process.exit();
  });
  try {
    await (await programFor(args[0])).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
    else reportFailure(messageOf(error));
  }
}
