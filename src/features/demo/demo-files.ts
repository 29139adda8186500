import { GrainmatchError } from '../../common/error';
import type { Language } from '../../i18n/language';

export interface DemoIndex {
  patterns: { code: string; name: Record<Language, string>; references: string[]; sample: string }[];
  stranger: string;
}

export function demoAddress(path: string): string {
  return new URL(`demo/${path}`, document.baseURI).href;
}

export async function fetchDemoFile(path: string): Promise<File> {
  const response = await fetch(demoAddress(path)).catch(() => null);
  if (!response?.ok)
    throw new GrainmatchError('demo-unavailable', `The demo file ${path} could not be fetched`);
  const content = await response.blob();
  return new File([content], path.replaceAll('/', '-'), { type: content.type });
}

export async function fetchDemoIndex(): Promise<DemoIndex> {
  return JSON.parse(await (await fetchDemoFile('index.json')).text()) as DemoIndex;
}
