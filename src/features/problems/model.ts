import type { ModelErrorCode } from '../../vision/runtime/model-error';
import { defineProblems } from '../common/define-problems';

export default defineProblems<ModelErrorCode>({
  en: {
    'manifest-invalid': ({ field }) =>
      `The model cannot be used with this value of “${field}”. Check its settings.`,
    'model-too-large': ({ file, limit }) => `${file} is larger than ${limit} MB. Choose a smaller model.`,
    'model-altered': ({ file }) =>
      `${file} is incomplete or has changed. Connect to the network and reload, or load the model again.`,
    'model-unreadable': ({ file }) =>
      `${file} is not an ONNX model that can run here. Export it as one file, with its weights inside.`,
    'model-input-unsuitable': ({ file, found }) =>
      `${file} must take one float32 picture, grey or RGB. It takes ${found}.`,
    'model-output-unsuitable': ({ file, found, limit }) =>
      `${file} must give one float32 vector of up to ${limit} numbers. It gives ${found}.`,
    'model-failed': ({ file }) =>
      `${file} failed on a picture. If it is your own model, check its input size and layout.`,
    'model-bad-vectors': ({ file }) =>
      `${file} gave numbers that cannot be used. If it is your own model, check its mean and deviation.`,
    'model-indifferent': ({ file }) =>
      `${file} gives the same answer for different pictures. Check its mean and deviation.`,
    'model-unsteady': ({ file }) =>
      `${file} gives different answers for the same picture. Export it in evaluation mode.`,
    'model-disposed': 'The model changed while this was running. Try again.',
    'runtime-unavailable':
      'Recognition could not start. Close the app and open it again; if that does not help, update the browser.',
  },
  tr: {
    'manifest-invalid': ({ field }) =>
      `Model, “${field}” için verilen değerle kullanılamıyor. Ayarlarını kontrol edin.`,
    'model-too-large': ({ file, limit }) =>
      `${file} ${limit} MB sınırını aşıyor. Daha küçük bir model seçin.`,
    'model-altered': ({ file }) =>
      `${file} eksik ya da değişmiş. Ağa bağlanıp sayfayı yenileyin ya da modeli yeniden yükleyin.`,
    'model-unreadable': ({ file }) =>
      `${file} burada çalışabilen bir ONNX modeli değil. Ağırlıkları içinde olacak şekilde tek dosya olarak dışa aktarın.`,
    'model-input-unsuitable': ({ file, found }) =>
      `${file} gri ya da RGB tek bir float32 görüntü almalı. Aldığı girdi: ${found}.`,
    'model-output-unsuitable': ({ file, found, limit }) =>
      `${file} en çok ${limit} sayıdan oluşan tek bir float32 vektör vermeli. Verdiği çıktı: ${found}.`,
    'model-failed': ({ file }) =>
      `${file} bir görüntüde hata verdi. Kendi modelinizse girdi boyutunu ve düzenini kontrol edin.`,
    'model-bad-vectors': ({ file }) =>
      `${file} kullanılamayan sayılar verdi. Kendi modelinizse ortalama ve sapma değerlerini kontrol edin.`,
    'model-indifferent': ({ file }) =>
      `${file} farklı görüntülere aynı yanıtı veriyor. Ortalama ve sapma değerlerini kontrol edin.`,
    'model-unsteady': ({ file }) =>
      `${file} aynı görüntüye farklı yanıtlar veriyor. Değerlendirme (eval) modunda dışa aktarın.`,
    'model-disposed': 'Bu işlem sürerken model değişti. Yeniden deneyin.',
    'runtime-unavailable':
      'Tanıma başlatılamadı. Uygulamayı kapatıp yeniden açın; düzelmezse tarayıcıyı güncelleyin.',
  },
});
