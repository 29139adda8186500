import { domainToASCII } from 'node:url';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ModelOptions, PackOptions } from '../api/types';
import { encodingOf, NAME_ENCODINGS } from '../pack/import/encodings';
import type { CodeSource } from '../pack/import/layout';
import type { DateOrder } from '../sheets/dates';
import { ROLES, type Role } from '../sheets/headings';
import { NORMALISATIONS, type Normalisation } from '../vision/embedding/presets';

export interface ModelFlags extends Pick<ModelOptions, 'fit' | 'layout' | 'size' | 'threads'> {
  model?: string;
  normalisation?: Normalisation;
  mean?: number[];
  deviation?: number[];
  outputName?: string;
}

export type CutoffFlags = Pick<PackOptions, 'threshold' | 'margin'>;

export interface FolderFlags {
  codesFrom?: CodeSource;
  zipEncoding?: string;
}

export interface SheetFlags {
  sheet?: string[];
  column?: { heading: string; role: Role }[];
  dates?: DateOrder;
  decimalMark?: 'point' | 'comma';
  sheetEncoding?: string;
}

const HIGHEST_PORT = 65_535;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function share(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 1, such as 0.7.');
}

function perChannel(text: string): number[] {
  const values = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if ([1, 3].includes(values.length) && values.every(Number.isFinite)) return values;
  throw new InvalidArgumentError('Give one number or three, such as 0.485,0.456,0.406.');
}

function codeSource(text: string): CodeSource {
  if (text === 'names') return text;
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a level of folders, where 1 is the top, or "names".');
}

function nameEncoding(label: string): string {
  const encoding = encodingOf(label);
  if (encoding) return encoding;
  throw new InvalidArgumentError(`Give one such as ${NAME_ENCODINGS.join(', ')}.`);
}

/** How --column names a role. */
export function flagOfRole(role: Role): string {
  return role === 'colourName' ? 'colour-name' : role === 'number' ? 'order' : role;
}

const ROLE_FLAGS = new Map([...ROLES.patterns, ...ROLES.orders].map((role) => [flagOfRole(role), role]));

function namedColumns(text: string, earlier: SheetFlags['column'] = []): SheetFlags['column'] {
  const [, heading, word = ''] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  const role = ROLE_FLAGS.get(word.trim());
  if (heading && role) return [...earlier, { heading, role }];
  throw new InvalidArgumentError(`Give a heading, "=" and one of ${[...ROLE_FLAGS.keys()].join(', ')}.`);
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a whole number up to ${HIGHEST_PORT}.`);
}

export function parseHost(text: string): string {
  const host = /[/:]/.test(text) ? '' : domainToASCII(text);
  if (/^[a-z0-9-]+(\.[a-z0-9-]+)*$/.test(host) && host !== '0.0.0.0') return host;
  throw new InvalidArgumentError(
    'Give a name or an IPv4 address of this computer, without "https://" or a port.',
  );
}

export function addFolderFlags(command: Command): Command {
  return command
    .option(
      '--codes-from <level>',
      'the level of folders that are codes (1 is the top), or "names" for file names; guessed unless given',
      codeSource,
    )
    .option(
      '--zip-encoding <label>',
      'of names that are not UTF-8, such as gbk or cp866; guessed unless given',
      nameEncoding,
    );
}

export function addSheetFlags(command: Command): Command {
  const options = [
    new Option('--sheet <file>', 'an XLSX or CSV sheet of patterns or of orders; repeatable').argParser(
      (file, earlier: string[] | undefined) => [...(earlier ?? []), file],
    ),
    new Option('--column <heading=role>', 'what a column holds, such as "Ref=pattern"; repeatable').argParser(
      namedColumns,
    ),
    new Option('--dates <order>', 'whether 05/01/2027 has the day or the month first').choices([
      'dmy',
      'mdy',
    ]),
    new Option('--decimal-mark <mark>', 'with "comma", 1.200 is twelve hundred').choices(['point', 'comma']),
    new Option(
      '--sheet-encoding <label>',
      'of a CSV file that is not Unicode; guessed unless given',
    ).argParser(nameEncoding),
  ];
  for (const option of options) command.addOption(option.helpGroup('Sheets:'));
  return command.hook('preAction', () => {
    if (command.getOptionValue('sheet')) return;
    if (command.args.length === 0) command.error("error: missing required argument 'folder'");
    const stray = options.find((option) => command.getOptionValue(option.attributeName()) !== undefined);
    if (stray) command.error(`error: ${stray.long} needs --sheet`);
  });
}

export function addCutoffFlags(command: Command): Command {
  return command
    .option('--threshold <score>', "the score that a match needs, instead of the library's", share)
    .option(
      '--margin <score>',
      "the lead over the runner-up that a match needs, instead of the library's",
      share,
    );
}

/** `takesModels` is for a command whose arguments can be models themselves. */
export function addModelFlags(command: Command, takesModels = false): Command {
  const description = [
    new Option('--normalisation <preset>', 'its mean and deviation; none unless given')
      .choices(Object.keys(NORMALISATIONS))
      .conflicts(['mean', 'deviation']),
    new Option('--mean <r,g,b>', 'subtracted from pixel values of 0 to 1').argParser(perChannel),
    new Option('--deviation <r,g,b>', 'what they are then divided by').argParser(perChannel),
    new Option('--fit <way>', 'how a photo becomes its input; squash unless given').choices([
      'squash',
      'crop',
    ]),
    new Option('--layout <order>', 'if the shape of its input does not tell').choices(['chw', 'hwc']),
    new Option('--size <pixels>', 'if it takes any size; 224 unless given').argParser(wholeNumber(16, 1024)),
    new Option('--output-name <name>', 'if not its first output that is a vector'),
  ];
  command.option(
    '--threads <count>',
    'threads for the model; one core is left free unless given',
    wholeNumber(1, 64),
  );
  const heading = 'Your own model:';
  command.addOption(
    new Option('--model <file>', 'an ONNX file to use instead of the built-in model').helpGroup(heading),
  );
  for (const option of description) command.addOption(option.helpGroup(heading));
  return command.hook('preAction', () => {
    const stray = description.find((option) => command.getOptionValue(option.attributeName()) !== undefined);
    if (stray && !takesModels && !command.getOptionValue('model'))
      command.error(`error: ${stray.long} needs --model`);
  });
}

export function modelOptionsOf(flags: ModelFlags): ModelOptions {
  const { model, normalisation, mean, deviation, fit, layout, size, outputName, threads } = flags;
  if (model === undefined) return { threads };
  const byHand = { mean: mean ?? [0], deviation: deviation ?? [1] };
  return {
    onnx: model,
    normalisation: normalisation ?? byHand,
    fit,
    layout,
    size,
    output: outputName,
    threads,
  };
}
