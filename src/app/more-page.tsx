import type { JSX } from 'solid-js';
import { language, setLanguage, type Language } from '../i18n/language';
import type { Option } from '../ui/fields';
import { Card, Page } from '../ui/page';
import { Segments } from '../ui/segments';
import { setTheme, theme, THEMES } from '../ui/theme';
import { RestOfMenu } from './menu';
import { text } from './messages';

// Each in its own language, so that it can be found from the other.
const LANGUAGE_OPTIONS: Option<Language>[] = [
  { value: 'en', label: 'English' },
  { value: 'tr', label: 'Türkçe' },
];

export function MorePage(): JSX.Element {
  return (
    <Page title={text().more} narrow>
      <RestOfMenu />
      <Card title={text().display}>
        <Segments
          label={text().language}
          options={LANGUAGE_OPTIONS}
          value={language()}
          onValue={setLanguage}
        />
        <Segments
          label={text().theme}
          options={THEMES.map((value) => ({ value, label: text().themes[value] }))}
          value={theme()}
          onValue={setTheme}
        />
      </Card>
    </Page>
  );
}
