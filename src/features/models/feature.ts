import Cpu from 'lucide-solid/icons/cpu';
import { lazy } from 'solid-js';
import { mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { text } from './messages';
import { CatchingUpBanner } from './re-embedding';

export default defineFeature({
  routes: [{ path: '/admin/models', component: lazy(() => import('./models-page')) }],
  menu: [
    {
      href: '/admin/models',
      label: () => text().title,
      icon: Cpu,
      group: 'device',
      order: 40,
      visible: mayAdminister,
    },
  ],
  banners: [CatchingUpBanner],
});
