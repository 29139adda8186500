import { Show, type Component, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import { FEWEST_PHOTOS, type LibraryHealth } from '../../../matching/health';
import { GrowingList } from '../../../ui/keyed';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import styles from './checkup.module.css';
import { KEYS } from './findings';
import { text } from './messages';
import { LookAlikes, Mixed, Thin } from './pattern-findings';
import { Duplicates, Misfiled } from './photo-findings';

interface SectionProps<Item> {
  title: string;
  lead: string;
  findings: Item[];
  keyOf: (finding: Item) => string;
  view: Component<{ finding: Item }>;
}

export function Section<Item>(props: SectionProps<Item>): JSX.Element {
  const View = props.view;
  return (
    <Show when={props.findings.length > 0}>
      <Card
        title={props.title}
        lead={props.lead}
        actions={<Badge tone="warn">{formatNumber(props.findings.length)}</Badge>}
      >
        <GrowingList items={props.findings} keyOf={props.keyOf} step={6} class={styles.findings}>
          {(finding) => <View finding={finding()} />}
        </GrowingList>
      </Card>
    </Show>
  );
}

/** What does the most harm comes first. */
export function FindingSections(props: { health: LibraryHealth }): JSX.Element {
  return (
    <>
      <Section
        title={text().mixed}
        lead={text().mixedLead}
        findings={props.health.mixed}
        keyOf={KEYS.mixed}
        view={Mixed}
      />
      <Section
        title={text().misfiled}
        lead={text().misfiledLead}
        findings={props.health.misfiled}
        keyOf={KEYS.misfiled}
        view={Misfiled}
      />
      <Section
        title={text().duplicates}
        lead={text().duplicatesLead}
        findings={props.health.duplicates}
        keyOf={KEYS.duplicates}
        view={Duplicates}
      />
      <Section
        title={text().lookAlikes}
        lead={text().lookAlikesLead}
        findings={props.health.lookAlikes}
        keyOf={KEYS.lookAlikes}
        view={LookAlikes}
      />
      <Section
        title={text().thin}
        lead={text().thinLead(FEWEST_PHOTOS)}
        findings={props.health.thin}
        keyOf={KEYS.thin}
        view={Thin}
      />
    </>
  );
}
