import TabletSmartphone from 'lucide-solid/icons/tablet-smartphone';
import { lazy } from 'solid-js';
import { keepReady } from '../../offline/readiness';
import { defineFeature } from '../common/feature';
import { InstallHint } from './install-hint';
import { text } from './messages';
import { announceReadiness, ReadinessBanner } from './readiness-notice';
import { UpdateBanner } from './update-banner';

export default defineFeature({
  routes: [{ path: '/install', component: lazy(() => import('./install-page')) }],
  menu: [{ href: '/install', label: () => text().title, icon: TabletSmartphone, group: 'device', order: 80 }],
  banners: [ReadinessBanner, UpdateBanner, InstallHint],
  services: [keepReady, announceReadiness],
});
