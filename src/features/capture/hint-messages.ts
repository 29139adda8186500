import { defineMessages } from '../../i18n/messages';
import type { Hint } from '../../piece/types';

/** What the viewfinder tells the person who holds the camera. */
export const text = defineMessages({
  en: {
    hints: {
      reading: 'Reading…',
      elsewhere: 'Try another spot',
      moving: 'Hold still',
      answered: 'Show the next piece',
      missed: 'Not read. Lay it down again',
      table: 'Only the table',
      blurred: 'Hold still, or move back a little',
      dark: 'Too dark',
      glare: 'Tilt away from the lamp',
      blank: 'Fill the square with leather',
      'little-leather': 'Move closer to the piece',
      hand: 'Take your hand off the piece',
      bands: 'The lamp flickers. Use another light',
      'too-small': 'This camera’s picture is too small',
    } satisfies Record<Hint, string>,
  },
  tr: {
    hints: {
      reading: 'Okunuyor…',
      elsewhere: 'Başka bir yerini gösterin',
      moving: 'Sabit tutun',
      answered: 'Sıradaki parçayı gösterin',
      missed: 'Okunamadı. Yeniden koyun',
      table: 'Yalnızca masa',
      blurred: 'Sabit tutun ya da biraz uzaklaşın',
      dark: 'Çok karanlık',
      glare: 'Cihazı lambadan öteye eğin',
      blank: 'Kareyi deriyle doldurun',
      'little-leather': 'Parçaya yaklaşın',
      hand: 'Elinizi parçadan çekin',
      bands: 'Lamba titriyor. Başka ışık kullanın',
      'too-small': 'Bu kameranın görüntüsü çok küçük',
    },
  },
});
