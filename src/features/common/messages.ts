import type { RetakeReason } from '../../common/retake';
import { defineMessages, plural } from '../../i18n/messages';
import type { Confidence, Verdict } from '../../matching/types';
import type { Grade } from '../../pack/activity';
import { personSaid, type Facts, type Reason } from '../../pack/grade';

export const text = defineMessages({
  en: {
    undo: 'Undo',
    save: 'Save',
    retry: 'Try again',
    fileReady: (name: string) => `${name} is ready.`,
    unexpected: (cause: string) => `Something went wrong: ${cause}`,
    verdict: {
      match: 'Match',
      uncertain: 'Not sure',
      unknown: 'None of ours',
      retake: 'Retake',
    } satisfies Record<Verdict, string>,
    grade: { pass: 'Pass', fail: 'Fail', unsure: 'Not sure' } satisfies Record<Grade, string>,
    wrongColour: 'Wrong colour',
    reason: {
      pattern: 'Wrong pattern',
      stranger: 'None of ours',
      colour: 'Right grain, wrong colour',
      doubt: 'Grain in doubt',
      shade: 'Colour in doubt',
      'two-pieces': 'Two pieces together',
      unapproved: 'Waits for approval',
      unconfirmed: 'Unknown, and not confirmed',
      unread: 'Not read',
    } satisfies Record<Reason, string>,
    confidence: {
      high: 'High confidence',
      medium: 'Medium confidence',
      low: 'Low confidence',
    } satisfies Record<Confidence, string>,
    retake: {
      blurred: 'Blurred. Hold still, or move back a little so that the camera can focus.',
      dark: 'Too dark. Add light or switch the torch on.',
      glare: 'Too much glare. Tilt the device or move away from the lamp.',
      blank: 'No grain in sight. Fill the square with leather.',
      'too-small': 'The photo is too small. Use the original, not a preview.',
      'little-leather': 'Too little leather. Move closer, and put the piece in the middle.',
      hand: 'A hand is over the leather. Take it away.',
      bands: 'The lamp flickers and stripes the picture. Use the torch or another light.',
    } satisfies Record<RetakeReason, string>,
    stop: 'Stop',
    reload: 'Reload',
    saveCsv: 'Save as CSV',
    days: (count: number) => plural(count, 'day'),
    cancel: 'Cancel',
  },
  tr: {
    undo: 'Geri al',
    save: 'Kaydet',
    retry: 'Yeniden dene',
    fileReady: (name) => `${name} hazır.`,
    unexpected: (cause) => `Bir sorun oluştu: ${cause}`,
    verdict: { match: 'Eşleşti', uncertain: 'Emin değil', unknown: 'Bizde yok', retake: 'Yeniden çekin' },
    grade: { pass: 'Uygun', fail: 'Uygun değil', unsure: 'Emin değil' },
    wrongColour: 'Yanlış renk',
    reason: {
      pattern: 'Yanlış desen',
      stranger: 'Bizde yok',
      colour: 'Desen doğru, renk yanlış',
      doubt: 'Desen şüpheli',
      shade: 'Renk şüpheli',
      'two-pieces': 'İki parça bir arada',
      unapproved: 'Onay bekliyor',
      unconfirmed: 'Tanınmadı, onaylanmadı',
      unread: 'Okunamadı',
    },
    confidence: { high: 'Yüksek güven', medium: 'Orta güven', low: 'Düşük güven' },
    retake: {
      blurred: 'Bulanık. Cihazı sabit tutun ya da kameranın odaklanması için biraz uzaklaşın.',
      dark: 'Çok karanlık. Işığı artırın ya da feneri açın.',
      glare: 'Parlama çok fazla. Cihazı eğin ya da lambadan uzaklaşın.',
      blank: 'Desen görünmüyor. Kareyi deriyle doldurun.',
      'too-small': 'Fotoğraf çok küçük. Önizlemeyi değil, aslını kullanın.',
      'little-leather': 'Deri çok az görünüyor. Yaklaşın ve parçayı ortaya alın.',
      hand: 'Derinin üzerinde el var. Elinizi çekin.',
      bands: 'Lamba titriyor ve görüntüde şerit bırakıyor. Feneri ya da başka bir ışık kullanın.',
    },
    stop: 'Durdur',
    reload: 'Yeniden yükle',
    saveCsv: 'CSV kaydet',
    days: (count) => `${count} gün`,
    cancel: 'Vazgeç',
  },
});

/** The grain is only called right where that is known. */
export function reasonInWords(reason: Reason, facts: Facts): string {
  const isGrainKnown = facts.verdict === 'match' || personSaid(facts);
  return reason === 'colour' && !isGrainKnown ? text().wrongColour : text().reason[reason];
}
