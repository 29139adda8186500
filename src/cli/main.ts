import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../common/error';
import { commands } from './commands';
import { reportFailure } from './output';

const WRONG_CALL = 2;

const EXIT_STATUSES = `
Exit status: 0 when every file was read, 1 when one was not, 2 for a wrong call.`;

function createProgram(): Command {
  const program = new Command('grainmatch')
    .description('Tells which grain pattern a hide has.')
    .version(version)
    .showHelpAfterError('(add --help to see how it is used)')
    .addHelpText('afterAll', EXIT_STATUSES)
    .exitOverride();
  for (const command of commands()) program.addCommand(command.copyInheritedSettings(program));
  return program;
}

export async function run(args: string[]): Promise<void> {
  // A reader such as `head` may stop listening.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(messageOf(error));
    process.exit();
  });
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
    else reportFailure(messageOf(error));
  }
}
