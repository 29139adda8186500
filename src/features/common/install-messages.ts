import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Install',
    lead: 'Put Grainmatch on the home screen. It then works without a network.',
    homeScreen: 'Home screen',
    installed: 'Grainmatch is installed on this device.',
    install: 'Install Grainmatch',
    hint: 'Install before you add patterns',
    hintWhy: {
      ios: 'Patterns added in Safari do not carry over to the installed app.',
      other: 'An installed app keeps its library more safely.',
    },
    needsInternet:
      'Have internet access while you install, or other apps will not be able to share photos to Grainmatch.',
    showHow: 'Show me how',
    notNow: 'Not now',
    steps: {
      ios: [
        'Tap Share, the square with an arrow, in Safari’s toolbar. It may be behind “…”.',
        'Choose “Add to Home Screen”, then “Add”.',
        'Open Grainmatch from the home screen while you still have a network, and wait for “Ready offline”.',
      ],
      android: [
        'Open the browser’s menu (⋮).',
        'Choose “Install app” or “Add to Home screen”.',
        'From now on, open Grainmatch from the home screen.',
      ],
      desktop: [
        'In Chrome or Edge, click the install icon in the address bar. In Safari, choose File › Add to Dock.',
        'In other browsers, add a bookmark: the app works offline in a tab too.',
      ],
    },
    offline: 'Without a network',
    checking: 'Checking what is stored…',
    downloading: 'Downloading for offline use',
    ready: 'Ready offline',
    readyWhy: 'The app and its model are stored on this device.',
    failed: 'The offline download stopped',
    failedWhy: 'Check the network and the free space. It goes on from where it stopped.',
    obstacles: {
      insecure: {
        title: 'This address is not secure',
        why: 'At an http:// address, browsers allow neither the camera nor offline use. Ask for the https:// address before you teach patterns; “grainmatch serve --lan” on the office computer provides one.',
      },
      untrusted: {
        title: 'This device does not trust the certificate',
        why: 'Going past the browser’s warning is not enough for offline use. Scan the code on the office computer and install the certificate.',
      },
      unsupported: {
        title: 'This browser cannot store the app',
        why: 'It works only while there is a network. Leave private browsing, or use Chrome or Safari.',
      },
    },
    address: 'This app’s address',
    addressWhy:
      'The library belongs to this address. At any other, the app looks empty although nothing is lost: export a backup here and import it there.',
    version: (version: string) => `Version ${version}`,
    notices: 'Licences and notices',
    update: 'A new version is ready',
    updateWhy: 'The app restarts; the library stays.',
    updateBusy: 'You can update once the work in hand is finished.',
    updateNow: 'Update now',
    later: 'Later',
  },
  tr: {
    title: 'Yükle',
    lead: 'Grainmatch’i ana ekrana ekleyin. Sonrasında ağ olmadan çalışır.',
    homeScreen: 'Ana ekran',
    installed: 'Grainmatch bu cihazda yüklü.',
    install: 'Grainmatch’i yükle',
    hint: 'Desen eklemeden önce yükleyin',
    hintWhy: {
      ios: 'Safari’de eklenen desenler yüklenen uygulamaya geçmez.',
      other: 'Yüklü uygulama kütüphanesini daha güvenli saklar.',
    },
    needsInternet:
      'Yüklerken internet erişimi olsun; yoksa diğer uygulamalar Grainmatch’e fotoğraf gönderemez.',
    showHow: 'Nasıl yapılır?',
    notNow: 'Şimdi değil',
    steps: {
      ios: [
        'Safari’nin araç çubuğunda Paylaş’a (oklu kare) dokunun. “…” menüsünde de olabilir.',
        '“Ana Ekrana Ekle”yi, ardından “Ekle”yi seçin.',
        'Ağ bağlantınız varken Grainmatch’i ana ekrandan açın ve “Çevrimdışı hazır” yazısını bekleyin.',
      ],
      android: [
        'Tarayıcının menüsünü (⋮) açın.',
        '“Uygulamayı yükle”yi veya “Ana ekrana ekle”yi seçin.',
        'Bundan sonra Grainmatch’i ana ekrandan açın.',
      ],
      desktop: [
        'Chrome veya Edge’de adres çubuğundaki yükleme simgesine tıklayın. Safari’de Dosya › Dock’a Ekle’yi seçin.',
        'Diğer tarayıcılarda yer imi ekleyin: uygulama sekmede de çevrimdışı çalışır.',
      ],
    },
    offline: 'Ağ olmadan',
    checking: 'Kayıtlı dosyalar denetleniyor…',
    downloading: 'Çevrimdışı kullanım için indiriliyor',
    ready: 'Çevrimdışı hazır',
    readyWhy: 'Uygulama ve modeli bu cihazda kayıtlı.',
    failed: 'Çevrimdışı indirme durdu',
    failedWhy: 'Ağı ve boş alanı kontrol edin. İndirme kaldığı yerden sürer.',
    obstacles: {
      insecure: {
        title: 'Bu adres güvenli değil',
        why: 'Tarayıcılar http:// adreslerinde kameraya ve çevrimdışı kullanıma izin vermez. Desen öğretmeden önce https:// adresini isteyin; ofis bilgisayarında “grainmatch serve --lan” bu adresi sağlar.',
      },
      untrusted: {
        title: 'Bu cihaz sertifikaya güvenmiyor',
        why: 'Tarayıcının uyarısını geçmek çevrimdışı kullanım için yetmez. Ofis bilgisayarındaki kodu okutup sertifikayı yükleyin.',
      },
      unsupported: {
        title: 'Bu tarayıcı uygulamayı saklayamıyor',
        why: 'Uygulama yalnızca ağ varken çalışır. Gizli moddan çıkın ya da Chrome veya Safari kullanın.',
      },
    },
    address: 'Bu uygulamanın adresi',
    addressWhy:
      'Kütüphane bu adrese bağlıdır. Başka bir adreste uygulama boş görünür ama hiçbir şey kaybolmaz: burada yedek alıp orada içe aktarın.',
    version: (version: string) => `Sürüm ${version}`,
    notices: 'Lisanslar ve bildirimler',
    update: 'Yeni sürüm hazır',
    updateWhy: 'Uygulama yeniden başlar; kütüphane korunur.',
    updateBusy: 'Süren iş bitince güncelleyebilirsiniz.',
    updateNow: 'Şimdi güncelle',
    later: 'Sonra',
  },
});
