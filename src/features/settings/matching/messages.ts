import { formatNumber } from '../../../i18n/format';
import { defineMessages, plural } from '../../../i18n/messages';
import type { Rule } from '../../../matching/types';

export const text = defineMessages({
  en: {
    title: 'Matching and log',
    matching: 'Matching',
    matchingLead: 'Part of the library, so it travels in packs.',
    threshold: 'Threshold',
    automatic: { threshold: 'Automatic threshold', margin: 'Automatic margin' },
    thresholdHint: 'The score that a match needs. Higher means fewer wrong matches and more “not sure”.',
    margin: 'Margin',
    marginHint: 'The lead that a match needs over the second pattern. Raise it if look-alikes get mixed up.',
    colour: 'Colour decides',
    colourHint: 'For codes that share a grain and differ only in colour. It needs steady light.',
    rule: 'Matching rule',
    rules: {
      calibrated: 'Calibrated (recommended)',
      cosine: 'Best cosine (LeatherMatch-AI)',
    } satisfies Record<Rule, string>,
    apply: 'Apply',
    discard: 'Discard',
    unapplied: 'Not applied yet',
    applied: 'The next scan uses the new settings.',
    accuracyCheck: 'Run the accuracy check',

    replay: 'Effect on recent scans',
    replayLead: (count: number) => `The last ${plural(count, 'scan')}, judged again from the logged scores.`,
    noReplay: 'Once there are scans in the log, this shows what a change would have done to them.',
    otherScores:
      'The rule and the colour setting change the scores themselves, so the log cannot show their effect. The accuracy check can, once they are applied.',
    verdict: 'Verdict',
    now: 'Now',
    after: 'After',
    wrongMatches: 'Matches that were corrected',
    changed: (count: number) =>
      count === 0 ? 'No verdict would change.' : `${plural(count, 'verdict')} would change.`,

    device: 'This device',
    deviceName: 'Device name',
    deviceNameHint: 'Marks this device’s scans and corrections from now on.',
    retention: 'Keep the log for',
    retentionHint: (scans: number, photos: number) =>
      `At most ${formatNumber(scans)} scans, and the full photos of the latest ${formatNumber(photos)} alarms.`,
    shorten: 'Delete older scans?',
    shortenHelp: (count: number) =>
      `${plural(count, 'scan')} will be deleted for good. Export the log first if you need them.`,
    deleteScans: 'Delete',
    saved: 'Saved.',
  },
  tr: {
    title: 'Eşleştirme ve kayıt',
    matching: 'Eşleştirme',
    matchingLead: 'Kütüphanenin parçasıdır; paketlerle birlikte taşınır.',
    threshold: 'Eşik',
    automatic: { threshold: 'Otomatik eşik', margin: 'Otomatik fark' },
    thresholdHint: 'Eşleşme için gereken puan. Yükseldikçe yanlış eşleşme azalır, “emin değil” artar.',
    margin: 'Fark',
    marginHint: 'Eşleşme için ikinci desenle arada olması gereken fark. Benzer desenler karışıyorsa artırın.',
    colour: 'Renk belirlesin',
    colourHint: 'Deseni aynı, yalnızca rengi farklı kodlar için. Işığın değişmemesi gerekir.',
    rule: 'Eşleştirme kuralı',
    rules: { calibrated: 'Kalibre edilmiş (önerilen)', cosine: 'En iyi kosinüs (LeatherMatch-AI)' },
    apply: 'Uygula',
    discard: 'Vazgeç',
    unapplied: 'Henüz uygulanmadı',
    applied: 'Sonraki taramada yeni ayarlar kullanılacak.',
    accuracyCheck: 'Doğruluk ölçümünü çalıştır',

    replay: 'Son taramalara etkisi',
    replayLead: (count) => `Son ${formatNumber(count)} tarama, kayıtlı puanlarıyla yeniden değerlendirildi.`,
    noReplay: 'Kayıtta tarama biriktiğinde, bir değişikliğin onları nasıl etkileyeceği burada görünür.',
    otherScores:
      'Kural ve renk ayarı puanların kendisini değiştirir; bu yüzden etkileri kayıttan hesaplanamaz. Uyguladıktan sonra doğruluk ölçümüyle görebilirsiniz.',
    verdict: 'Sonuç',
    now: 'Şimdi',
    after: 'Sonra',
    wrongMatches: 'Düzeltilen eşleşmeler',
    changed: (count) =>
      count === 0 ? 'Hiçbir sonuç değişmezdi.' : `${formatNumber(count)} sonuç değişirdi.`,

    device: 'Bu cihaz',
    deviceName: 'Cihaz adı',
    deviceNameHint: 'Bu cihazın bundan sonraki taramaları ve düzeltmeleri bu adla kaydedilir.',
    retention: 'Kayıtları saklama süresi',
    retentionHint: (scans, photos) =>
      `En çok ${formatNumber(scans)} tarama ve son ${formatNumber(photos)} alarmın tam fotoğrafı.`,
    shorten: 'Eski taramalar silinsin mi?',
    shortenHelp: (count) =>
      `${formatNumber(count)} tarama kalıcı olarak silinecek. Gerekiyorsa önce kaydı dışa aktarın.`,
    deleteScans: 'Sil',
    saved: 'Kaydedildi.',
  },
});
