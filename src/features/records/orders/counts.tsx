import { For, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatNumber } from '../../../i18n/format';
import type { GradeCounts } from '../../../pack/grade';
import { GRADES } from '../../../pack/vocabulary';
import { GRADE_APPEARANCES } from '../../common/verdict-badge';
import { text } from './messages';
import styles from './counts.module.css';

/** In a `final` count, what is still not sure is unresolved. */
export function Counts(props: { counts: GradeCounts; final?: boolean; children?: JSX.Element }): JSX.Element {
  return (
    <div class={styles.counts} role="group" aria-label={text().count}>
      <For each={GRADES}>
        {(grade) => (
          <p data-tone={GRADE_APPEARANCES[grade].tone}>
            <strong style={{ '--digits': formatNumber(props.counts[grade]).length }}>
              <Dynamic component={GRADE_APPEARANCES[grade].icon} size="0.75em" aria-hidden="true" />
              {formatNumber(props.counts[grade])}
            </strong>{' '}
            {props.final && grade === 'unsure' ? text().unresolved : text().grades[grade]}
          </p>
        )}
      </For>
      {props.children}
    </div>
  );
}
