import { gradeOf } from '../../../pack/grade';
import type { Scan } from '../../../piece/types';
import type { Shown } from '../counting/create-shown';
import type { Entry } from '../counting/ledger';
import { saveWords } from '../record-scan';
import { giveSignal } from '../../common/signals';

/**
 * The table comes into sight as soon as the worker looks up. Before "None of ours" takes the screen, an answer
 * has had this long since it was last in sight to be read, and a question to be decided. Set by hand.
 */
const KEPT_MS = { answer: 2_500, question: 8_000 };

/** Which answer has the screen in the hand, and how it sounds. None of this changes a count by itself. */
export interface HandScreen {
  /** For the answer in sight, with each frame. It may have to wait. */
  offer: (scan: Scan) => void;
  /** For the ledger's answer. `isAsked` says that a person pressed the button or chose the file. */
  announce: (entry: Entry, isAsked: boolean) => Scan;
  /** A poor picture gets its reason, and no row. */
  refuse: (scan: Scan) => void;
}

export interface ScreenOptions {
  /** The worker is reading the answer's details, which the table must not replace. */
  isStudied: () => boolean;
  onEntry: (scan: Scan) => void;
}

const isQuestion = (scan: Scan | undefined): boolean =>
  scan !== undefined && !scan.uncounted && !scan.unapproved && gradeOf(scan) === 'unsure';

export function handScreen(shown: Shown, { isStudied, onEntry }: ScreenOptions): HandScreen {
  let keptUntil = 0;

  function show(scan: Scan): void {
    shown.show(scan);
    const mayBeTable = scan.uncounted && scan.verdict === 'unknown';
    keptUntil = mayBeTable ? 0 : performance.now() + KEPT_MS[isQuestion(scan) ? 'question' : 'answer'];
  }

  return {
    offer(scan) {
      const last = shown.scan();
      if (scan.id === last?.id) return show(last);
      const isKept = last !== undefined && (performance.now() < keptUntil || isStudied());
      const waits = scan.uncounted === 'live' && isKept && (scan.verdict === 'unknown' || isQuestion(last));
      if (!waits) show(scan);
    },

    announce({ scan, isNews }, isAsked) {
      const isForOrder = isAsked && scan.expected !== null;
      // The worker who presses on a piece that was taken out wants it counted.
      if (isForOrder && scan.undone) void saveWords(scan, { undone: undefined });
      const repeated = isForOrder && !isNews && !scan.undone;
      if (scan.uncounted) giveSignal('unsure');
      else if (isNews || isAsked)
        giveSignal(repeated && gradeOf(scan) === 'pass' ? 'repeated' : gradeOf(scan));
      show({ ...scan, repeated });
      onEntry(scan);
      return scan;
    },

    refuse(scan) {
      if (scan.expected) giveSignal('unsure');
      show(scan);
    },
  };
}
