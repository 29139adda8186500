import type { Colour } from '../common/embedding';
import { GrainmatchError } from '../common/error';
import { stampAsSavedAt } from '../pack/catalogue/dating';
import type { Swatch } from '../pack/catalogue/records';
import { codeKey } from '../pack/code';
import { DerivedRecords } from '../pack/derived-records';
import type { ListedPattern } from '../pack/import/listing';
import { INITIAL_SETTINGS, type Library, type Records } from '../pack/library';
import { applyTables } from '../sheets/apply';
import { REMARK_WORDS } from '../sheets/remark-words';
import type { Question, Remark } from '../sheets/report';
import { printFinding } from './folder-photos';
import type { Sheets } from './sheets';

const QUESTIONS: Record<Question['topic'], string> = {
  decimalMark: 'can be a whole number or have decimals. Give --decimal-mark point or --decimal-mark comma',
  dateOrder: 'can have the day or the month first. Give --dates dmy or --dates mdy',
};

/**
 * As if the files were imported one after another, with all patterns before any order. Throws where the
 * app would ask a question.
 */
function applySheets(records: Records, { files }: Sheets): { library: Library; remarks: Remark[] } {
  const derived = new DerivedRecords();
  const newPatternId = (code: string): string => derived.pattern(code).id;
  let library: Library = { ...records, plannedLines: [], people: [], settings: INITIAL_SETTINGS };
  let remarks: Remark[] = [];
  for (const kind of ['patterns', 'orders']) {
    for (const file of files) {
      const tables = file.filter(({ layout }) => layout.kind === kind);
      if (tables.length === 0) continue;
      const applied = applyTables(library, tables, { newPatternId });
      const open = applied.report.questions.find(({ isAnswered }) => !isAnswered);
      if (open) {
        const message = `${open.sheet}, row ${open.row}: ${open.value} ${QUESTIONS[open.topic]}`;
        throw new GrainmatchError('sheet-unanswered', message);
      }
      library = applied.library;
      remarks = remarks.concat(applied.report.remarks);
    }
  }
  return { library, remarks };
}

function printRemarks(remarks: Remark[]): void {
  for (const { sheet, row, reason, effect, value, other = '' } of remarks) {
    const message = `${sheet}, row ${row}${effect === 'taken' ? '' : ' is left out'}: ${REMARK_WORDS[reason](value, other)}`;
    printFinding({ level: effect === 'refused' ? 'error' : 'warning', code: reason, message });
  }
}

const swatchKey = (code: string, colour: string): string => `${codeKey(code)} ${codeKey(colour)}`;

/** What sheets add to a pack. Photos need their colours, and their orders need the photos' patterns. */
export class SheetLibrary {
  /** The patterns and colours that the sheets give by themselves. */
  readonly listed: ListedPattern[];
  readonly #swatches = new Map<string, Swatch>();

  constructor(private readonly sheets: Sheets) {
    this.listed = applySheets({ patterns: [], references: [] }, sheets).library.patterns;
  }

  /** A colour's first photo is its swatch. Says whether this is that one. */
  offerSwatch(code: string, colour: string, hash: string, dye: Colour | null): boolean {
    const key = swatchKey(code, colour);
    if (this.#swatches.has(key)) return false;
    this.#swatches.set(key, { hash, dye: dye && [...dye], isReference: true });
    return true;
  }

  /** The photos' records with the sheets in them. It names the rows that were left out. */
  complete(records: Records): Library {
    const { library, remarks } = applySheets(records, this.sheets);
    printRemarks(remarks);
    const patterns = library.patterns.map((record) => {
      const colours = record.colours?.map((colour) => ({
        ...colour,
        swatch: this.#swatches.get(swatchKey(record.code, colour.code)) ?? null,
      }));
      return colours ? { ...record, colours } : record;
    });
    return stampAsSavedAt({ ...library, patterns }, this.sheets.savedAt);
  }
}
