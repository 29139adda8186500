import { GrainmatchError as BaseError, type ErrorDetails } from '../common/error';
import type { PackErrorCode } from '../pack/errors';
import type { ModelErrorCode } from '../vision/runtime/model-error';
import type { PhotoErrorCode } from '../vision/decoding/photo-error';

const MESSAGES = {
  'wrong-argument': ({ argument, expected }) => `${argument} must be ${expected}`,
  'file-unreadable': ({ file, reason }) => `${file} cannot be read: ${reason}`,
  'pack-without-references': ({ file }) => `${file} holds no patterns with reference photos`,
  'pack-of-other-model': ({ file, model }) =>
    `${file} is a light pack of another model (${model}), with no photos to embed again. Use that model, or export a full pack`,
  'database-without-model': ({ file }) =>
    `${file} holds vectors but names no model. Give the ONNX file that made them, or build a pack from the photos`,
  'database-of-other-model': ({ file, found, model, expected }) =>
    `${file} holds vectors of ${found} numbers, but ${model} gives ${expected}, so another model made them`,
} satisfies Record<string, (details: ErrorDetails) => string>;

type ApiErrorCode = keyof typeof MESSAGES;

export type ErrorCode = ApiErrorCode | PhotoErrorCode | ModelErrorCode | PackErrorCode;

/** Every failure with a known cause. The constructor's type makes `instanceof` narrow `code`. */
export type GrainmatchError = BaseError<ErrorCode>;
export const GrainmatchError: new (
  code: ErrorCode,
  message: string,
  details?: ErrorDetails,
) => GrainmatchError = BaseError;

export function apiError(code: ApiErrorCode, details: ErrorDetails, cause?: unknown): GrainmatchError {
  return new BaseError(code, MESSAGES[code](details), details, { cause });
}
