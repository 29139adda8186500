import Download from 'lucide-solid/icons/download';
import Printer from 'lucide-solid/icons/printer';
import { Show, type JSX } from 'solid-js';
import { formatDateTime, formatList, formatNumber } from '../../../i18n/format';
import {
  NO_PIECES,
  overrideOf,
  possiblePatterns,
  type GradeCounts,
  type Override,
} from '../../../pack/grade';
import type { Totals } from '../../../store/records/line-totals';
import { listPieces, type Order } from '../../../store/records/orders';
import type { ScanRow } from '../../../store/records/scan-rows';
import { readTotals } from '../../../store/records/totals';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Paper, printPaper } from '../../../ui/paper';
import { Facts, Table } from '../../../ui/table';
import { ActionButton } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { fileName, saveFile } from '../../common/save-file';
import { logAsCsv, whyNotPassed } from '../log-csv';
import { Counts } from './counts';
import { text } from './messages';

/** The totals are kept for good, and the rows only while the log has room. */
interface Contents {
  pieces: ScanRow[];
  totals: Totals;
}

interface SheetProps {
  /** At the office, several tablets may each have approved a piece. */
  order: Order & { approvedBy?: string[] };
  counts: GradeCounts;
}

function Sheet(props: SheetProps & Contents): JSX.Element {
  const doubtful = (): { row: ScanRow; place: number }[] =>
    props.pieces.flatMap((row, index) => (row.grade === 'pass' ? [] : { row, place: index + 1 }));
  const overridden = (): (Override & { row: ScanRow; place: number })[] =>
    props.pieces.flatMap((row, index) => {
      const override = overrideOf(row);
      return override ? { ...override, row, place: index + 1 } : [];
    });
  const colour = ({ colourCode, colour: dye, anyColourBy }: Order): string =>
    [colourCode, dye === 'any' && text().anyAllowed(anyColourBy)].filter(Boolean).join(' · ');
  const approval = ({ approval: given, approvedBy = [] }: SheetProps['order']): string =>
    given ? [given.by, formatDateTime(given.at)].filter(Boolean).join(' · ') : formatList(approvedBy);
  const period = ({ firstAt, lastAt }: Totals): string =>
    [...new Set([firstAt, lastAt].flatMap((at) => (at === null ? [] : formatDateTime(at))))].join(' – ');
  const overrides = ({ overridden: count, overriddenBy }: Totals): string | false =>
    count > 0 && `${formatNumber(count)} · ${formatList(overriddenBy)}`;
  const isPartial = ({ counts }: Totals): boolean => {
    const { pass, fail, unsure } = props.order.carried ?? NO_PIECES;
    return props.pieces.length + pass + fail + unsure < counts.pass + counts.fail + counts.unsure;
  };
  // Without the earlier rows, a piece's place in the order is not known.
  const placeOf = ({ place }: { place: number }): string =>
    isPartial(props.totals) ? '–' : formatNumber(place);
  const passed = ({ quantity }: Order, { pass }: GradeCounts): string | undefined =>
    quantity
      ? text().progress(Math.min(pass, quantity), quantity) +
        (pass > quantity ? `, ${text().extra(pass - quantity)}` : '')
      : undefined;
  const codesOf = (row: ScanRow): string[] => possiblePatterns(row).map(({ code }) => code);
  return (
    <>
      <Facts
        compact
        rows={[
          [text().pattern, props.order.pattern.code],
          [text().colour, colour(props.order)],
          [text().approvedPiece, approval(props.order)],
          [text().grades.pass, passed(props.order, props.counts)],
          [text().time, period(props.totals)],
          [text().workers, formatList(props.totals.workers)],
          [text().overrides, overrides(props.totals)],
        ]}
      />
      <Counts counts={props.counts} final />
      <Show when={isPartial(props.totals)}>
        <p class="muted small">{text().rowsGone}</p>
      </Show>
      <Show when={doubtful().length > 0}>
        <Table
          class="small"
          caption={text().attention}
          rows={doubtful()}
          columns={[
            [text().piece, placeOf],
            [text().time, ({ row }) => formatDateTime(row.at)],
            [text().result, ({ row }) => `${common().grade[row.grade!]}: ${whyNotPassed(row)}`],
            [text().lookedLike, ({ row }) => formatList(codesOf(row), 'disjunction')],
          ]}
        />
      </Show>
      <Show when={overridden().length > 0}>
        <Table
          class="small"
          caption={text().overrides}
          rows={overridden()}
          columns={[
            [text().piece, placeOf],
            [text().overriddenPart, ({ of }) => formatList(of.map((part) => text().overridden[part]))],
            [text().result, ({ row }) => common().grade[row.grade!]],
            [text().by, ({ by }) => by],
          ]}
        />
      </Show>
    </>
  );
}

/** `children` is the screen's own button. */
export function OrderSummary(
  props: SheetProps & { onClose: () => void; children: JSX.Element },
): JSX.Element {
  const contents = createLive(
    () => props.order,
    async (order): Promise<Contents> => ({
      pieces: await listPieces(order),
      totals: await readTotals(order),
    }),
  );
  const sheet = (): JSX.Element => (
    <Show when={contents()}>{(read) => <Sheet order={props.order} counts={props.counts} {...read()} />}</Show>
  );
  const save = async (): Promise<void> =>
    saveFile(await logAsCsv([await listPieces(props.order)]), fileName(['order', props.order.number], 'csv'));
  return (
    <>
      <Dialog
        title={text().named(props.order.number)}
        onClose={props.onClose}
        actions={
          <>
            <Button icon={Printer} onClick={() => void printPaper()}>
              {text().print}
            </Button>
            <ActionButton icon={Download} run={save}>
              {common().saveCsv}
            </ActionButton>
            {props.children}
          </>
        }
      >
        {sheet()}
      </Dialog>
      {/* A dialog prints only what fits the screen. */}
      <Paper>
        <h1>{text().named(props.order.number)}</h1>
        {sheet()}
      </Paper>
    </>
  );
}
