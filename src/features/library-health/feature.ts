import Stethoscope from 'lucide-solid/icons/stethoscope';
import { lazy } from 'solid-js';
import { mayAdminister } from '../accounts/session';
import { defineFeature } from '../common/feature';
import { text } from './messages';

export default defineFeature({
  routes: [{ path: '/admin/library-health', component: lazy(() => import('./library-health-page')) }],
  menu: [
    {
      href: '/admin/library-health',
      label: () => text().title,
      icon: Stethoscope,
      group: 'library',
      order: 30,
      visible: mayAdminister,
    },
  ],
});
