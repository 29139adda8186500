import { For, Show, type JSX } from 'solid-js';
import { formatDateTime, formatList } from '../../i18n/format';
import { gradeOf, personSaid, possiblePatterns, reasonOf, reasonOfRecord } from '../../pack/grade';
import { Photo } from '../../ui/photo';
import { Facts } from '../../ui/table';
import { reasonInWords, text as common } from '../common/messages';
import type { Picture, Piece, Report } from './gather-report';
import { text } from './messages';
import styles from './printing.module.css';

/** A row's own grade stands, since a released version's facts are too few to derive it from. */
function gradeInWords(piece: Piece): string {
  const reason = piece.grade
    ? reasonOfRecord(piece as Parameters<typeof reasonOfRecord>[0])
    : reasonOf(piece);
  const grade = common().grade[piece.grade ?? gradeOf(piece)];
  return reason ? `${grade}: ${reasonInWords(reason, piece)}` : grade;
}

function verdictInWords(piece: Piece): string {
  const said = personSaid(piece);
  const codes = formatList(
    possiblePatterns(piece).map(({ code }) => code),
    'disjunction',
  );
  if (said !== undefined) return codes || common().verdict.unknown;
  if (piece.twoPieces) return common().reason['two-pieces'];
  return [common().verdict[piece.verdict], codes].filter(Boolean).join(': ');
}

function answerOf(piece: Piece): string {
  const isDecided = personSaid(piece) !== undefined || piece.colourAccepted !== undefined;
  const decider = piece.correction === undefined ? piece.decidedBy : piece.correctedBy;
  return [
    piece.expected ? gradeInWords(piece) : verdictInWords(piece),
    isDecided && text().byPerson(decider ?? undefined),
    piece.undone && text().undone,
  ]
    .filter(Boolean)
    .join(' · ');
}

function Figure(props: Picture & { title: string; detail?: string; scale?: number }): JSX.Element {
  return (
    <figure style={{ '--scale': props.scale }}>
      <Photo picture={props.jpeg} alt={props.title} />
      <figcaption>
        <strong>{props.title}</strong> <span>{props.detail}</span>{' '}
        <Show when={props.isSmall}>
          <span>{props.jpeg ? text().onlySmall : text().noPicture}</span>
        </Show>
      </figcaption>
    </figure>
  );
}

/** One page, the same on the screen and on paper. */
export function ReportSheet(props: { report: Report; chosenColour?: string; note?: string }): JSX.Element {
  const piece = (): Report['piece'] => props.report.piece;
  const joined = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(' · ');
  return (
    <div class={styles.report}>
      <Facts
        compact
        rows={[
          [text().answer, answerOf(piece())],
          [text().colour, props.chosenColour],
          [text().order, piece().order],
          [text().ordered, joined(piece().expected?.code, props.report.colour)],
          [text().date, formatDateTime(piece().at)],
          // Without a name, the line is there to be signed.
          [text().name, piece().user ?? '\u00A0'],
          [text().device, piece().device],
        ]}
      />
      <div class={styles.figures} data-beside={props.report.nearest.length}>
        <Figure
          {...props.report.picture}
          title={text().scan}
          detail={piece().expected ? verdictInWords(piece()) : undefined}
        />
        <Show when={props.report.approved}>
          {(approved) => (
            <Figure
              {...approved()}
              title={text().approved}
              detail={joined(
                approved().row.expected?.code,
                formatDateTime(approved().row.at),
                approved().row.user,
              )}
            />
          )}
        </Show>
        <For each={props.report.nearest}>
          {(pattern, place) => (
            <Figure
              {...pattern}
              title={pattern.code}
              detail={joined(text().nearest(place()), pattern.name)}
            />
          )}
        </For>
      </div>
      <Show when={props.note?.trim()}>
        <p class={styles.note}>
          <strong>{text().note}:</strong> {props.note}
        </p>
      </Show>
      <p class="muted small">{text().trueColour}</p>
    </div>
  );
}
