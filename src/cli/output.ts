import { GrainmatchError, messageOf } from '../common/error';
import type { OnProgress } from '../common/progress';
import { photoError } from '../vision/decoding/photo-error';

const CLEAR_LINE = '\r\x1b[K';
/** Milliseconds between progress lines in a log, where each one stays. */
const LOG_INTERVAL = 5000;

let progressShown = false;

function write(stream: NodeJS.WriteStream, text: string): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
  // Codes and file names are other people's text, and must not drive the terminal.
  stream.write(
    `${text.replace(/(?!\n)[\p{Cc}\p{Bidi_Control}]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`,
  );
}

export function print(text: string): void {
  write(process.stdout, text);
}

export function note(text: string): void {
  write(process.stderr, text);
}

export function markFailed(): void {
  process.exitCode = 1;
}

export function reportFailure(message: string): void {
  note(`error: ${message}`);
  markFailed();
}

/** What --json prints of a file's failure. Anything without a code is a bug, and is thrown on. */
export function failureOf(error: unknown): { code: string; message: string } {
  if (!(error instanceof GrainmatchError)) throw error;
  return { code: error.code, message: error.message };
}

/** The failure of one photo among many, by its name. Whatever the cause, the others still get their turn. */
export function photoFailureOf(error: unknown, file: string): { code: string; message: string } {
  const { code, message } =
    error instanceof GrainmatchError ? error : photoError('photo-failed', { file, reason: messageOf(error) });
  return { code, message: message.includes(file) ? message : `${file}: ${message}` };
}

export function progressOf(label: string): OnProgress {
  let loggedAt = -Infinity;
  return ({ done, total }) => {
    if (total < 2) return;
    const line = `${label}: ${done} of ${total}`;
    if (process.stderr.isTTY) {
      progressShown = done < total;
      process.stderr.write(progressShown ? CLEAR_LINE + line : CLEAR_LINE);
    } else if (done === total || performance.now() - loggedAt >= LOG_INTERVAL) {
      loggedAt = performance.now();
      note(line);
    }
  };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Enough for any comparison, and short enough to read. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'number' ? Math.round(item * 1e4) / 1e4 : item,
  );
}
