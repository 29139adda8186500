import { DeviceError } from '../../common/device-error';
import { isAbort, messageOf } from '../../common/error';
import { platform } from '../../offline/installation';
import { showToast } from '../../ui/toast';
import { localTimestamp } from './csv';
import { text } from './messages';
import { reportProblem } from './problems';

/** Without whatever a file system could misread. */
export function namePart(part: string): string {
  return part
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60);
}

/** `grainmatch-log-2026-01-31.csv`. */
export function fileName(parts: string[], extension: string): string {
  const today = localTimestamp(new Date()).slice(0, 10);
  return `${['grainmatch', ...parts.map(namePart).filter(Boolean), today].join('-')}.${extension}`;
}

/** Opens the share sheet. False if the user closed it. */
export async function shareFile(file: File, words?: string): Promise<boolean> {
  try {
    await navigator.share({ files: [file], ...(words && { text: words }) });
    return true;
  } catch (cause) {
    // WebKit gives an `AbortError` for a closed sheet, and also when it could not read the file.
    if (isAbort(cause) && /cancel/i.test(messageOf(cause))) return false;
    const { name } = file;
    throw new DeviceError('file-not-shared', `${name} could not be shared`, { file: name }, { cause });
  }
}

/**
 * Hands a file to the user. An installed iOS app cannot download, so it shares. Everything else downloads:
 * Android's share sheet refuses JSON, and a Mac's cannot save.
 */
export function saveFile(
  content: Blob,
  name: string,
  onSaved: () => void = () => {},
  onFailed: (error: unknown) => void = reportProblem,
): void {
  const file = new File([content], name, { type: content.type });
  const installedOnIos = platform() === 'ios' && 'standalone' in navigator && navigator.standalone === true;
  if (!installedOnIos || !navigator.canShare?.({ files: [file] })) {
    download(file);
    onSaved();
    return;
  }
  const share = (): void => void shareFile(file).then((shared) => shared && onSaved(), onFailed);
  // Sharing needs a recent tap, which has lapsed if the file took a while to build.
  if (navigator.userActivation?.isActive) share();
  else showToast(text().fileReady(name), { action: { label: text().save, run: share } });
}

function download(file: File): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: file.name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10 * 60_000);
}
