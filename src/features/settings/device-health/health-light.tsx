import { A } from '@solidjs/router';
import CircleCheck from 'lucide-solid/icons/circle-check';
import CircleDashed from 'lucide-solid/icons/circle-dashed';
import OctagonX from 'lucide-solid/icons/octagon-x';
import TriangleAlert from 'lucide-solid/icons/triangle-exclamation-point';
import { createMemo, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { readiness } from '../../../offline/readiness';
import { ButtonLink } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import type { Icon, Tone } from '../../../ui/types';
import { describeProblem } from '../../common/problems';
import { followProblem, isEditionRefused } from '../../sharing/services';
import { mayAdminister } from '../../common/session';
import { assess, lightOf, type Assessment, type Concern, type Light } from './assessment';
import { deviceStorage, storageProblem } from './device-storage';
import { engineStatus } from './engine-status';
import styles from './health.module.css';
import { text } from './messages';

/** Each has its own shape, so that it reads without colour. */
const APPEARANCES: Record<Light, { tone: Tone; icon: Icon }> = {
  green: { tone: 'good', icon: CircleCheck },
  yellow: { tone: 'warn', icon: TriangleAlert },
  red: { tone: 'bad', icon: OctagonX },
  grey: { tone: 'neutral', icon: CircleDashed },
};

export function currentHealth(): Assessment {
  return assess({
    engine: engineStatus(),
    offline: readiness().state,
    storage: deviceStorage(),
    storageProblem: storageProblem(),
    editionRefused: isEditionRefused(),
  });
}

export function HealthLight(): JSX.Element {
  const light = createMemo(() => currentHealth().light);
  return (
    <A href="/health" class={styles.light} aria-label={`${text().title}: ${text().light[light()]}`}>
      <span class={styles.pill} data-tone={APPEARANCES[light()].tone}>
        <Dynamic component={APPEARANCES[light()].icon} size={18} aria-hidden="true" />
        <span class={styles.word}>{text().light[light()]}</span>
      </span>
    </A>
  );
}

const REMEDIES: Partial<Record<Concern, string>> = {
  patternsMissed: '/admin/models',
  upkeepFailed: '/admin/models',
  reEmbedding: '/admin/models',
  updateHeld: '/admin/models',
  editionRefused: '/admin/packs',
  notOffline: '/install',
};

export function ConcernNotice(props: { concern: Concern }): JSX.Element {
  const remedy = (): string | undefined => {
    const href = REMEDIES[props.concern];
    return href?.startsWith('/admin') && !mayAdminister() ? undefined : href;
  };
  const error = (): unknown => (props.concern === 'editionRefused' ? followProblem() : engineStatus().error);
  const explanation = (): string => text().concerns[props.concern][1] ?? describeProblem(error());
  return (
    <Notice
      {...APPEARANCES[lightOf(props.concern)]}
      title={text().concerns[props.concern][0]}
      actions={
        <Show when={remedy()}>{(href) => <ButtonLink href={href()}>{text().details}</ButtonLink>}</Show>
      }
    >
      {explanation()}
    </Notice>
  );
}
