import { formatNumber } from '../../../i18n/format';
import { defineMessages, plural } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    orders: 'Orders',
    noOrders: 'No piece has been checked against an order.',
    passedOf: (passed: number, ordered: number) =>
      `${formatNumber(passed)} passed of ${formatNumber(ordered)} ordered`,
    findOrder: 'Find an order',
    noneFound: 'No order has this number or pattern.',
    overridden: (count: number) => `${formatNumber(count)} overridden`,
    twoColours: 'Two colours',
    twoColoursIn: (orders: string) => `Tablets approved clearly different colours for ${orders}`,
    twoColoursHelp: 'Compare their approved pieces before these are cut or sent.',
    closedAtOffice: (number: string) =>
      `Order ${number} is closed. Tablets learn of it when you next publish.`,
    open: 'Open',
    closed: 'Closed',
    tablets: 'Tablets’ records',
    setUp: 'Let a folder carry them',
    notInYet: (path: string) => `${path} is not in yet, and will be tried again`,
    review: 'Review here',
    later: 'Tomorrow',
    bringIn: 'Bring in tablets’ records',
    bringingIn: 'Reading the files',
    notBroughtIn: 'The files could not be read',
    broughtIn: (files: number, corrections: number, scans: number) =>
      `${plural(files, 'file')} read: ${plural(corrections, 'new correction')} and ${plural(scans, 'new scan')}.`,
    notRecords: 'This file holds a library, not a tablet’s records. Import it under “Share”.',
  },
  tr: {
    orders: 'Siparişler',
    noOrders: 'Hiçbir parça bir siparişe göre kontrol edilmedi.',
    passedOf: (passed, ordered) => `${formatNumber(ordered)} sipariş edildi, ${formatNumber(passed)} uygun`,
    findOrder: 'Sipariş ara',
    noneFound: 'Bu numarada ya da desende sipariş yok.',
    overridden: (count) => `${formatNumber(count)} elle karar`,
    twoColours: 'İki renk',
    twoColoursIn: (orders) => `Tabletler açıkça farklı renkleri onayladı: ${orders}`,
    twoColoursHelp: 'Kesimden ya da sevkiyattan önce onaylanan parçaları karşılaştırın.',
    closedAtOffice: (number) => `Sipariş ${number} kapatıldı. Tabletler bunu bir sonraki yayımda öğrenir.`,
    open: 'Açık',
    closed: 'Kapalı',
    tablets: 'Tabletlerin kayıtları',
    setUp: 'Bir klasör taşısın',
    notInYet: (path) => `${path} henüz alınamadı, yeniden denenecek`,
    review: 'Burada incele',
    later: 'Yarın',
    bringIn: 'Tabletlerin kayıtlarını al',
    bringingIn: 'Dosyalar okunuyor',
    notBroughtIn: 'Dosyalar okunamadı',
    broughtIn: (files, corrections, scans) =>
      `${formatNumber(files)} dosya okundu: ${formatNumber(corrections)} yeni düzeltme, ${formatNumber(scans)} yeni tarama.`,
    notRecords: 'Bu dosyada tablet kayıtları değil, bir kütüphane var. “Paylaş” sayfasından içe aktarın.',
  },
});
