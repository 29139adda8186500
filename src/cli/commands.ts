import { Command } from 'commander';
import { addCutoffFlags, addFolderFlags, addModelFlags, addSheetFlags, parseHost, parsePort } from './flags';

const DEFAULT_PORT = 8420;

/** Each command loads its code when it runs, so that --help and a wrong call answer at once. */
export function commands(): Command[] {
  const serve = new Command('serve')
    .description('serve the app to this computer or, with --lan, to tablets')
    .option('--port <number>', 'the port to listen on', parsePort, DEFAULT_PORT)
    .option('--lan', 'serve HTTPS to the local network, with a set-up page for tablets')
    .option('--host <name>', 'the name or address by which devices reach this computer', parseHost)
    .option('--pack <file>', 'offer this pack as library.json, for devices to follow')
    .option('--cert <file>', "the factory's own certificate chain (PEM)")
    .option('--key <file>', 'the private key of that certificate (PEM)')
    .action(async (flags, command) => (await import('./serve')).serve(flags, command));

  const pack = new Command('pack')
    .description('build a pack from a folder or a ZIP of photos, and from sheets, for the app to import')
    .argument(
      '[folder]',
      'a folder or a ZIP, with <CODE>/<photo> or <CODE>_<number>.jpg in it; needed without --sheet',
    )
    .requiredOption('--out <file>', 'the pack to write')
    .option('--light', 'keep vectors and one thumbnail a pattern, but not the photos')
    .action(async (folder, flags) => (await import('./pack')).pack(folder, flags));

  const match = new Command('match')
    .description('tell which pattern each photo shows')
    .argument('<photo...>', 'photos, folders of them, or wildcards such as hides/*.jpg')
    .requiredOption('--pack <file>', 'a pack or, with --model, a pattern_database.json')
    .option('--json', 'print one JSON line a photo')
    .action(async (photos, flags) => (await import('./match')).match(photos, flags));

  const evaluate = new Command('evaluate')
    .description("check the accuracy on a library's own photos, and recommend settings")
    .argument('<library>', 'a pack, or a folder or a ZIP as for pack')
    .option('--json', 'print the figures as one JSON line')
    .action(async (library, flags) => (await import('./evaluate')).evaluate(library, flags));

  const verify = new Command('verify')
    .description('check models, packs, photos, or folders or ZIPs of photos')
    .argument('[path...]', 'what to check; the model when left out')
    .option('--json', 'print one JSON line a path')
    .action(async (paths, flags) => (await import('./verify')).verify(paths, flags));

  return [
    serve,
    addModelFlags(addSheetFlags(addFolderFlags(pack))),
    addModelFlags(addCutoffFlags(match)),
    addModelFlags(addCutoffFlags(addFolderFlags(evaluate))),
    addModelFlags(addFolderFlags(verify), true),
  ];
}
