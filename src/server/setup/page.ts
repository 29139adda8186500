import { STYLE } from './style';
import { type Language, LANGUAGES, TEXTS, type Texts } from './texts';

export const CERTIFICATE_PATH = '/grainmatch.crt';

/** Nothing here comes from a request, so nothing needs escaping. */
interface SetupPage {
  language: Language;
  isApple: boolean;
  appUrl: string;
  /** Absent when devices trust the certificate already. */
  fingerprint?: string;
  hasPack: boolean;
}

/** Eight bytes a row, the same on the computer and on the page, to be compared by eye. */
export function fingerprintRows(fingerprint: string): string[] {
  return fingerprint.replaceAll(':', ' ').match(/\w\w( \w\w){7}/g) ?? [];
}

function instructions(device: string, steps: string[], open: boolean): string {
  const items = steps.map((step) => `<li>${step}</li>`).join('');
  return `<details${open ? ' open' : ''}><summary>${device}</summary><ol>${items}</ol></details>`;
}

function trustStep(text: Texts, fingerprint: string, isApple: boolean): string {
  return `<section>
    <h2>${text.trust}</h2>
    <p>${text.trustWhy}</p>
    <a class="button" href="${CERTIFICATE_PATH}">${text.download}</a>
    ${instructions(text.apple, text.appleSteps, isApple)}
    ${instructions('Android', text.androidSteps, !isApple)}
    <p>${text.compare}</p>
    <code>${fingerprintRows(fingerprint).join('\n')}</code>
  </section>`;
}

export function renderSetupPage({ language, isApple, appUrl, fingerprint, hasPack }: SetupPage): string {
  const text = TEXTS[language];
  const otherLanguages = LANGUAGES.filter((other) => other !== language).map(
    (other) => `<a href="?lang=${other}" lang="${other}">${TEXTS[other].languageName}</a>`,
  );
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text.title}</title>
<style>${STYLE}</style>
<nav>${otherLanguages.join('')}</nav>
<main>
  <h1>${text.title}</h1>
  <p>${text.intro}</p>
  ${fingerprint ? trustStep(text, fingerprint, isApple) : ''}
  <section>
    <h2>${text.install}</h2>
    <p>${text.installHow}</p>
    <a class="button" href="${appUrl}install">${text.open}</a>
    <p>${text.warned}</p>
  </section>
  <section>
    <h2>${text.library}</h2>
    <p>${hasPack ? text.followPack : text.importPack}</p>
  </section>
</main>
<footer>
  <h2>${text.address}</h2>
  <code>${appUrl}</code>
  <p>${text.addressWhy}</p>
</footer>
</html>`;
}
