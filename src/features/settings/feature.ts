import Settings from 'lucide-solid/icons/settings';
import { lazy } from 'solid-js';
import { mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { text } from './messages';

export default defineFeature({
  routes: [{ path: '/admin/settings', component: lazy(() => import('./settings-page')) }],
  menu: [
    {
      href: '/admin/settings',
      label: () => text().title,
      icon: Settings,
      group: 'device',
      order: 10,
      visible: mayAdminister,
    },
  ],
});
