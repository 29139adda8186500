import type { EngineErrorCode } from '../../engine/threads/errors';
import { defineProblems } from '../common/define-problems';

export default defineProblems<EngineErrorCode | 'demo-unavailable' | 'mixed-models'>({
  en: {
    'engine-stopped':
      'Recognition stopped and would not start again. The device may be short of memory: close the app and open it again.',
    'engine-wrong-answer':
      'This browser calculates wrongly, so its answers cannot be trusted. Update the browser or the system.',
    'engine-not-downloaded':
      'The model has not been downloaded yet. Connect to the network once and try again.',
    'engine-model-missing': 'The model is no longer on this device. Choose another under Settings › Models.',
    'engine-other-model': 'The model in use has not seen this photo, so it cannot be compared.',
    'engine-file-unreadable': ({ file }) =>
      `${file} could not be read. It may have been moved, or be only in the cloud. Choose it again.`,
    'demo-unavailable': 'The demo is not on this device yet. Connect once and try again.',
    'mixed-models': 'The model changed while this was running. Take the photo again.',
  },
  tr: {
    'engine-stopped':
      'Tanıma durdu ve yeniden başlatılamadı. Cihazın belleği yetmiyor olabilir: uygulamayı kapatıp yeniden açın.',
    'engine-wrong-answer':
      'Bu tarayıcı hatalı hesaplıyor, bu yüzden yanıtlarına güvenilemez. Tarayıcıyı ya da sistemi güncelleyin.',
    'engine-not-downloaded': 'Model henüz indirilmedi. Bir kez ağa bağlanıp yeniden deneyin.',
    'engine-model-missing': 'Model artık bu cihazda yok. Modeller sayfasından başka birini seçin.',
    'engine-other-model': 'Kullanılan model bu fotoğrafı işlemediği için karşılaştırma yapılamıyor.',
    'engine-file-unreadable': ({ file }) =>
      `${file} okunamadı. Taşınmış ya da yalnızca bulutta duruyor olabilir. Yeniden seçin.`,
    'demo-unavailable': 'Demo henüz bu cihazda yok. Bir kez bağlanıp yeniden deneyin.',
    'mixed-models': 'Bu işlem sürerken model değişti. Fotoğrafı yeniden çekin.',
  },
});
