// What an import would do, for the screen and the command line to put into words.

/** Why a row was left out. */
export type Refusal =
  | 'no-pattern'
  | 'no-number'
  | 'cell-error'
  | 'changed-code'
  | 'too-long'
  | 'extra-cells'
  | 'repeated'
  | 'too-many-colours'
  | 'unknown-pattern'
  | 'unknown-colour'
  | 'colours-disagree'
  | 'bad-quantity';

/** A row that holds no pattern or order, which is no fault. */
type Filler = 'total' | 'comment';

/** What to know of a row that went in. */
type Caution =
  'continues-pattern' | 'continues-order' | 'read-as' | 'like-another' | 'values-differ' | 'bad-date';

export interface Place {
  /** The name of the grid. */
  sheet: string;
  row: number;
}

export interface Remark extends Place {
  reason: Refusal | Filler | Caution;
  effect: 'refused' | 'skipped' | 'taken';
  /** The cell in question, and what it is compared with or was read as. */
  value: string;
  other?: string;
}

/** A cell that can be read in two ways, where no other cell of its column tells which. */
export interface Question extends Place {
  topic: 'decimalMark' | 'dateOrder';
  value: string;
  isAnswered: boolean;
}

export interface PatternUpdate {
  change: 'added' | 'changed';
  code: string;
  name: string;
  /** The labels of its colours that are new, and of those that changed. */
  coloursAdded: string[];
  coloursChanged: string[];
  /** Its name, notes or fields. */
  detailsChanged: boolean;
}

export interface LineUpdate {
  change: 'added' | 'changed' | 'closed';
  number: string;
  code: string;
  colour: string | null;
  quantity: number | null;
  due: string | null;
}

export class Remarks {
  readonly all: Remark[] = [];

  /** Returns undefined, so that a reader can give up on a row in one line. */
  refuse({ sheet, row }: Place, reason: Refusal, value = '', other?: string): undefined {
    this.all.push({ sheet, row, reason, effect: 'refused', value: value.slice(0, 100), other });
  }

  skip({ sheet, row }: Place, reason: Filler, value: string): undefined {
    this.all.push({ sheet, row, reason, effect: 'skipped', value: value.slice(0, 100) });
  }

  caution({ sheet, row }: Place, reason: Caution, value: string, other?: string): void {
    this.all.push({ sheet, row, reason, effect: 'taken', value: value.slice(0, 100), other });
  }
}

export interface SheetReport {
  patterns: PatternUpdate[];
  lines: LineUpdate[];
  /** Patterns and order lines that the sheet has just as the library does. */
  unchanged: number;
  /** Open lines of orders that the sheet does not name at all. */
  otherOpenLines: number;
  remarks: Remark[];
  questions: Question[];
}
