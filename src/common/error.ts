/** The facts behind an error (file name, limit, position), so that it can be worded in any language. */
export type ErrorDetails = Readonly<Record<string, string | number>>;

/** Every failure with a known cause. `code` is stable and unique across the project; `message` is English. */
export class GrainmatchError<Code extends string = string> extends Error {
  override readonly name = 'GrainmatchError';
  readonly code: Code;
  readonly details: ErrorDetails;

  constructor(code: Code, message: string, details: ErrorDetails = {}, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    this.details = details;
  }
}

export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
